<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.aitkenlab.AitkenLab</id>
  <name>Aitken Lab</name>
  <summary>Step iterative linear solvers and watch them converge</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      Aitken Lab is a visualiser for teaching iterative linear solvers. Edit a matrix or draw a plate with
      boundary temperatures, step the iteration, and watch error norms, ratios, eigenvalues and a heat map.
    </p>
    <p>
      It implements “Higher Order Aitken Extrapolation with Application to Converging and Diverging
      Gauss-Seidel Iterations” by A. T. Tiruneh.
    </p>
  </description>
  <launchable type="desktop-id">aitken-lab.desktop</launchable>
  <provides>
    <binary>aitken-lab</binary>
    <mediatype>application/x-aitken-lab</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
