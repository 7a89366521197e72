; A small model-written lexicon in Shapiro's format. Regular forms such as helped need no entry.
(John ((CTGY . NPR)))
(Lucy ((CTGY . NPR)))
(Mary ((CTGY . NPR)))
(help ((CTGY . V)))
(like ((CTGY . V)))
(see ((CTGY . V) (PAST . saw)))
(saw ((CTGY . V) (ROOT . see) (TENSE . PAST)))
