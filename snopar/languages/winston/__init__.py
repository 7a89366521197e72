"""What the tests and actions of Winston and Horn's rules mean: their functions and properties."""
