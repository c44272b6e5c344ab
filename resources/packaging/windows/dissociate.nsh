# Undoes associate.nsh.
DeleteRegKey SHCTX "Software\Classes\.aitken"
DeleteRegKey SHCTX "Software\Classes\AitkenLab.Document"
System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
