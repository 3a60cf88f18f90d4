import petersen from "../../../../examples/petersen.dot?raw";
import broken from "../../../../examples/sensors-broken.json?raw";
import plan from "../../../../examples/sensors-plan.txt?raw";
import sensors from "../../../../examples/sensors.txt?raw";
import timetable from "../../../../examples/timetable.csv?raw";
import windFarm from "../../../../examples/wind-farm.csv?raw";

/** Files of `examples/`, as if they had been dropped on the page. */
export const FILES = {
  petersen: new File([petersen], "petersen.dot"),
  sensors: new File([sensors], "sensors.txt"),
  sensorsBroken: new File([broken], "sensors-broken.json"),
  sensorsPlan: new File([plan], "sensors-plan.txt"),
  timetable: new File([timetable], "timetable.csv"),
  windFarm: new File([windFarm], "wind-farm.csv"),
};
