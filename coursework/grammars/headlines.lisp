; Newspaper headlines, which drop their small words and so can be read in several ways.
; This is the notation of Graham's On Lisp (1993), chapter 23. Type :help onlisp for more.
; try: police help dog bite victim

(defun types (word)
  (case word
    ((police help bite fish report plan) '(noun verb))
    ((dog victim farmers council storm) '(noun))
    ((rescue warn) '(verb))
    ((angry local) '(adjective))
    ((after near) '(preposition))))

(defnode s
  (down group s/subject (setr subject *)))

(defnode s/subject
  (cat verb s/verb (setr verb *)))

(defnode s/verb
  (down group s/object (setr object *))
  (jump s/object)
  ; Only help takes a whole clause: "police help [dog bite victim]".
  (down s s/end (setr object (if (eq (getr verb) 'help) * (fail)))))

(defnode s/object
  (cat preposition s/preposition (setr preposition *))
  (jump s/end))

(defnode s/preposition
  (down group s/end (setr place `(place ,(getr preposition) ,*))))

(defnode s/end
  (up `(s ,(getr subject)
          (verb ,(getr verb))
          ,@(remove nil (list (getr object) (getr place))))))

(defnode group
  (cat adjective group/words (setr words *))
  (jump group/words))

; Any number of nouns may stand before the head, as in "dog bite victim".
(defnode group/words
  (cat noun group/head (setr head *))
  (cat noun group/words (pushr words *)))

; getr gives a register's one item bare, and several as a list with the newest first.
(defnode group/head
  (up `(group ,@(if (listp (getr words)) (reverse (getr words)) (list (getr words)))
              ,(getr head))))

(with-parses s '(police help dog bite victim)
  (pprint parse))
