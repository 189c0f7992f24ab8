<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.anymach.feature"><category name="anymach"/></feature>
  <category-def name="anymach" label="Anymach"/>
</site>
