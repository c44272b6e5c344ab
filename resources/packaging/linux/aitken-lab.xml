<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-aitken-lab">
    <comment>Aitken Lab document</comment>
    <sub-class-of type="application/json"/>
    <icon name="aitken-lab"/>
    <glob pattern="*.aitken"/>
  </mime-type>
</mime-info>
