; Orders for a robot.
(defun types (word)
  (case word
    ((lift move) '(verb))
    ((stop) '(halt))
    ((the a) '(det))
    ((red heavy) '(adj))
    ((block table box) '(noun))
    ((onto under) '(prep))
    ((slowly) '(adv))
    ((and) '(conj))))

(defnode s
  (cat halt s/done (setr act *))
  (cat adv s/how (setr how *))
  (jump s/how))
(defnode s/how (cat verb s/verb (setr act *)))
(defnode s/verb (down np s/thing (setr thing *)))
(defnode s/thing
  (down pp s/done (setr goal *))
  (jump s/done))
(defnode s/done
  (cat conj s/and)
  (up `(order ,(getr how) ,(getr act) ,(getr thing) ,(getr goal) ,(getr then))))
(defnode s/and (down s s/done (setr then *)))

(defnode np (cat det np/det (setr det *)))
(defnode np/det
  (cat adj np/det (pushr adjs *))
  (cat noun np/noun (setr noun *)))
(defnode np/noun (up `(np ,(getr det) ,(getr adjs) ,(getr noun))))

(defnode pp (cat prep pp/prep (setr prep *)))
(defnode pp/prep (down np pp/np (setr np *)))
(defnode pp/np (up `(pp ,(getr prep) ,(getr np))))
