"""How things look. A view returns styled lines; a `Screen` prints them."""
