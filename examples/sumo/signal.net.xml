<?xml version="1.0" encoding="UTF-8"?>
<!-- One lane at 50 km/h, with a traffic light after 600 m: 27 s of green, 3 s of yellow and 30 s of red. -->
<net version="1.9">
  <location netOffset="0,0" convBoundary="0,0,800,0" origBoundary="0,0,800,0" projParameter="!"/>
  <edge id="in" from="a" to="light">
    <lane id="in_0" index="0" speed="13.89" length="600" shape="0,-1.6 600,-1.6"/>
  </edge>
  <edge id="out" from="light" to="b">
    <lane id="out_0" index="0" speed="13.89" length="200" shape="600,-1.6 800,-1.6"/>
  </edge>
  <tlLogic id="light" type="static" programID="0" offset="0">
    <phase duration="27" state="G"/>
    <phase duration="3" state="y"/>
    <phase duration="30" state="r"/>
  </tlLogic>
  <junction id="a" type="dead_end" x="0" y="0" incLanes="" intLanes="" shape="0,0 0,-3.2"/>
  <junction id="light" type="traffic_light" x="600" y="0" incLanes="in_0" intLanes="" shape="600,0 600,-3.2">
    <request index="0" response="0" foes="0"/>
  </junction>
  <junction id="b" type="dead_end" x="800" y="0" incLanes="out_0" intLanes="" shape="800,-3.2 800,0"/>
  <connection from="in" to="out" fromLane="0" toLane="0" tl="light" linkIndex="0" dir="s" state="O"/>
</net>
