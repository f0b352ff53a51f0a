<?xml version="1.0" encoding="UTF-8"?>
<!-- 400 cars an hour, at random times. -->
<routes>
  <vType id="sedan" sigma="0.2" speedDev="0.05"/>
  <flow id="car" type="sedan" begin="0" end="3600" probability="0.111" departSpeed="max">
    <route edges="in out"/>
  </flow>
</routes>
