"""PDFs and sheets. These import reportlab and openpyxl, so import them late."""
