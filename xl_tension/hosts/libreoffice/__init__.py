"""LibreOffice Calc: an extension that passes each call to a worker on our own interpreter."""
