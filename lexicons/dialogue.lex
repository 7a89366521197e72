; A small model-written English lexicon for dialogue.atn, in the format of Shapiro (1982).
; Regular forms such as dogs, chases and chased need no entry.
;     PLUR, PAST, PASTP   irregular forms, for making a reply
;     PPRT                can be a past participle
;     INTRANS             takes no object
;     AN                  takes the article an

(a ((CTGY . DET)))
(an ((CTGY . DET) (ROOT . a)))
(the ((CTGY . DET)))

; Auxiliaries
(is ((CTGY . AUX) (ROOT . be) (TENSE . PRES) (NUM . SING)))
(are ((CTGY . AUX) (ROOT . be) (TENSE . PRES) (NUM . PLUR)))
(was ((CTGY . AUX) (ROOT . be) (TENSE . PAST) (NUM . SING)))
(were ((CTGY . AUX) (ROOT . be) (TENSE . PAST) (NUM . PLUR)))
(does ((CTGY . AUX) (ROOT . do) (TENSE . PRES) (NUM . SING)))
(do ((CTGY . AUX) (TENSE . PRES) (NUM . PLUR)))
(did ((CTGY . AUX) (ROOT . do) (TENSE . PAST)))
(will ((CTGY . AUX) (TENSE . FUTR)))

; Names
(Lucy ((CTGY . NPR)))
(John ((CTGY . NPR)))
(Mary ((CTGY . NPR)))
(Mary ((CTGY . MULTI-START) (MULTI-REST . ("Ann"))))
("Mary Ann" ((CTGY . NPR)))

; Nouns
(apple ((CTGY . N) (AN . T)))
(bird ((CTGY . N)))
(book ((CTGY . N)))
(box ((CTGY . N)))
(cat ((CTGY . N)))
(dog ((CTGY . N)))
(owl ((CTGY . N) (AN . T)))
(puppy ((CTGY . N)))
(student ((CTGY . N)))
(teacher ((CTGY . N)))
(child ((CTGY . N) (PLUR . children)))
(children ((CTGY . N) (ROOT . child) (NUM . PLUR)))
(mouse ((CTGY . N) (PLUR . mice)))
(mice ((CTGY . N) (ROOT . mouse) (NUM . PLUR)))

; Verbs. The word saw is also a noun.
(carry ((CTGY . V)))
(chase ((CTGY . V)))
(help ((CTGY . V)))
(like ((CTGY . V)))
(love ((CTGY . V)))
(bark ((CTGY . V) (INTRANS . T)))
(laugh ((CTGY . V) (INTRANS . T)))
(eat ((CTGY . V) (PAST . ate) (PASTP . eaten)))
(ate ((CTGY . V) (ROOT . eat) (TENSE . PAST)))
(eaten ((CTGY . V) (ROOT . eat) (TENSE . PASTP) (PPRT . T)))
(find ((CTGY . V) (PAST . found)))
(found ((CTGY . V) (ROOT . find) (TENSE . PAST) (PPRT . T)))
(see ((CTGY . V) (PAST . saw) (PASTP . seen)))
(saw ((CTGY . V) (ROOT . see) (TENSE . PAST)) ((CTGY . N)))
(seen ((CTGY . V) (ROOT . see) (TENSE . PASTP) (PPRT . T)))
(sleep ((CTGY . V) (PAST . slept) (INTRANS . T)))
(slept ((CTGY . V) (ROOT . sleep) (TENSE . PAST)))

; Adjectives
(big ((CTGY . ADJ)))
(happy ((CTGY . ADJ)))
(old ((CTGY . ADJ) (AN . T)))
(red ((CTGY . ADJ)))
(small ((CTGY . ADJ)))
(sweet ((CTGY . ADJ)))
(young ((CTGY . ADJ)))
