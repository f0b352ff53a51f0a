<?xml version="1.0" encoding="UTF-8"?>
<!-- 2 km of straight road with two lanes each way. -->
<net version="1.9">
  <location netOffset="0,0" convBoundary="0,0,2000,0" origBoundary="0,0,2000,0" projParameter="!"/>
  <edge id="east" from="a" to="b">
    <lane id="east_0" index="0" speed="36.11" length="2000" shape="0,-4.8 2000,-4.8"/>
    <lane id="east_1" index="1" speed="36.11" length="2000" shape="0,-1.6 2000,-1.6"/>
  </edge>
  <edge id="west" from="b" to="a">
    <lane id="west_0" index="0" speed="36.11" length="2000" shape="2000,4.8 0,4.8"/>
    <lane id="west_1" index="1" speed="36.11" length="2000" shape="2000,1.6 0,1.6"/>
  </edge>
  <junction id="a" type="dead_end" x="0" y="0" incLanes="west_0 west_1" intLanes="" shape="0,0 0,6.4 0,-6.4"/>
  <junction id="b" type="dead_end" x="2000" y="0" incLanes="east_0 east_1" intLanes="" shape="2000,0 2000,6.4 2000,-6.4"/>
</net>
