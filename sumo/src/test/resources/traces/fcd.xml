<?xml version="1.0" encoding="UTF-8"?>
<fcd-export>
<timestep time="0.00"><vehicle id="t" x="100.00" y="-4.80" angle="90.00" type="lorry" speed="10.00"/></timestep>
<timestep time="1.00"><vehicle id="t" x="110.00" y="-4.80" angle="90.00" type="lorry" speed="10.00"/>
  <vehicle id="c" x="10.00" y="-4.80" angle="90.00" type="DEFAULT_VEHTYPE" speed="20.00"/>
  <person id="p" x="60.00" y="-4.80" angle="90.00" speed="1.00" edge="e"/></timestep>
<timestep time="2.00"><vehicle id="t" x="120.00" y="-4.80" angle="90.00" type="lorry" speed="10.00"/>
  <vehicle id="c" x="30.00" y="-4.80" angle="90.00" type="DEFAULT_VEHTYPE" speed="20.00"/></timestep>
<timestep time="3.00"><vehicle id="t" x="130.00" y="-4.80" angle="90.00" type="lorry" speed="10.00"/></timestep>
<timestep time="4.00"><vehicle id="t" x="130.00" y="-4.80" angle="90.00" type="lorry" speed="0.00"/>
  <vehicle id="c" x="70.00" y="-4.80" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00"/></timestep>
<timestep time="5.00"><vehicle id="t" x="130.00" y="-4.80" angle="90.00" type="lorry" speed="0.00"/>
  <vehicle id="c" x="670.00" y="-4.80" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00"/></timestep>
<timestep time="6.00"><vehicle id="t" x="130.00" y="-4.80" angle="90.00" type="lorry" speed="0.00"/>
  <vehicle id="c" x="670.00" y="-4.80" angle="90.00" type="DEFAULT_VEHTYPE" speed="0.00"/></timestep>
<timestep time="7.00"/>
</fcd-export>
