<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.outward.feature" version="0.0.0">
    <category name="analysis"/>
  </feature>
  <category-def name="analysis" label="Outward risk analysis"/>
</site>
