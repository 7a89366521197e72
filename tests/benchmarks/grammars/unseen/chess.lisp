; Remarks on a game of chess.
(defun types (w)
  (cdr (assoc w '((white colour) (black colour) (pawn piece) (rook piece) (queen piece)
                  (takes capture) (pins capture) (moves go) (resigns end) (castles end)
                  (to prep) (e4 square) (h8 square) (then link) (the det)))))

(defnode s
  (down man s/man (setr who *))
  (cat colour s/side (setr who *)))
(defnode s/side (cat end s/end (setr act *)))
(defnode s/man
  (cat capture s/capture (setr act *))
  (cat go s/go (setr act *)))
(defnode s/capture (down man s/end (setr what *)))
(defnode s/go (cat prep s/prep))
(defnode s/prep (cat square s/end (setr what *)))
(defnode s/end
  (cat link s/link)
  (up (list 'move (getr who) (getr act) (getr what) (getr next))))
(defnode s/link (down s s/end (setr next *)))

(defnode man
  (cat det man/det)
  (jump man/det))
(defnode man/det
  (cat colour man/colour (setr colour *))
  (jump man/colour))
(defnode man/colour (cat piece man/end (setr piece *)))
(defnode man/end (up (list 'man (getr colour) (getr piece))))
