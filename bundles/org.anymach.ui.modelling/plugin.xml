<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.anymach.ui.modelling.perspective" name="Modelling"
        class="org.anymach.ui.modelling.internal.ModellingPerspective"
        icon="platform:/plugin/org.anymach.ui/icons/mesh.svg"/>
  </extension>
</plugin>
