# Makes a double click open .aitken files, and tells Explorer so.
WriteRegStr SHCTX "Software\Classes\.aitken" "" "AitkenLab.Document"
WriteRegStr SHCTX "Software\Classes\AitkenLab.Document" "" "Aitken Lab document"
WriteRegStr SHCTX "Software\Classes\AitkenLab.Document\DefaultIcon" "" "$INSTDIR\aitken-lab.exe,0"
WriteRegStr SHCTX "Software\Classes\AitkenLab.Document\shell\open\command" "" '"$INSTDIR\aitken-lab.exe" "%1"'
System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
