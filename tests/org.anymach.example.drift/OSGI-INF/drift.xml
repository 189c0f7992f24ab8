<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.anymach.example.drift">
  <implementation class="org.anymach.example.drift.Drift"/>
  <service><provide interface="org.anymach.solver.Scheme"/></service>
</scr:component>
