"""PNG pictures. These import matplotlib, so import them late."""
