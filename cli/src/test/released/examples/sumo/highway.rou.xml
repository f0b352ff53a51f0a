<?xml version="1.0" encoding="UTF-8"?>
<routes>
  <vType id="car" length="4" width="1.8" height="1.5"/>
  <vType id="lorry" vClass="trailer" maxSpeed="23"/>
  <route id="east" edges="east"/>
  <route id="west" edges="west"/>
  <vehicle id="p.0" type="car" route="east" depart="0" departPos="400" departSpeed="25" insertionChecks="none"/>
  <vehicle id="p.1" type="car" route="east" depart="0" departPos="386" departSpeed="25" insertionChecks="none"/>
  <vehicle id="p.2" type="car" route="east" depart="0" departPos="372" departSpeed="25" insertionChecks="none"/>
  <vehicle id="p.3" type="car" route="east" depart="0" departPos="358" departSpeed="25" insertionChecks="none"/>
  <flow id="eastCar" type="car" route="east" begin="0" end="60" period="6" departLane="1" departSpeed="max"/>
  <flow id="westCar" type="car" route="west" begin="0" end="60" period="6" departLane="1" departSpeed="max"/>
  <flow id="westLorry" type="lorry" route="west" begin="0" end="60" period="15" departSpeed="max"/>
</routes>
