<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Anymach" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Anymach"/>
      <property name="aboutText" value="Anymach&#10;&#10;A CFD workbench for barotropic flow at any Mach number.&#10;&#10;Licensed under the Eclipse Public License 2.0."/>
      <property name="aboutImage" value="icons/brand.svg"/>
      <property name="windowImages" value="icons/logo.svg,icons/brand.svg"/>
      <property name="preferenceCustomization" value="product.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/light.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_default"/></stylesheet>
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.anymach.ui.category" name="Anymach"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="case" name="Anymach Case" base-type="org.eclipse.core.runtime.text"
        file-patterns="*.flow.toml" priority="high"/>
  </extension>
</plugin>
