"""Networks and trees as pictures: laid out as shapes, then written as SVG, PNG or PDF."""
