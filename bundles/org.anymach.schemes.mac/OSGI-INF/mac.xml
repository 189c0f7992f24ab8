<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.anymach.schemes.mac">
  <implementation class="org.anymach.schemes.mac.internal.MacScheme"/>
  <service>
    <provide interface="org.anymach.solver.Scheme"/>
  </service>
</scr:component>
