"""Speaks the controller protocol of docs/controllers.md for the class Controller of the file sys.argv[1]."""

import os
import sys

# The user's folder comes first on the path only once this file has its own imports.
sys.path[:] = [entry for entry in sys.path if entry]

import faulthandler
import gc
import io
import json
import random
import signal
from collections import namedtuple
from importlib.machinery import PathFinder, SourceFileLoader
from importlib.util import module_from_spec, spec_from_file_location

SCRIPT = sys.argv[1]
FOLDER = os.path.dirname(SCRIPT)

VehicleState = namedtuple(
    "VehicleState", "id time_s x_m y_m heading_deg speed_mps acceleration_mps2 commanded_acceleration_mps2 length_m"
)
Radar = namedtuple("Radar", "gap_m speed_mps")
Heard = namedtuple("Heard", "state age_s speed_mps")
make = tuple.__new__  # Several times as fast as a named tuple's own constructor.


class Refusal(Exception):
    """A fault of the user's that is explained in full."""


class Situation:
    """All that a controller knows at one step."""

    __slots__ = ("own", "step_s", "index", "platoon_size", "cruise_mps2", "radar", "_cams", "_heard_mps")

    def __init__(self, vehicle, words):
        self.own = make(VehicleState, (vehicle.id, *map(float, words[2:10])))
        self.step_s = float(words[10])
        self.index = int(words[11])
        self.platoon_size = int(words[12])
        self.cruise_mps2 = float(words[13])
        self.radar = None if words[14] == b"NaN" else make(Radar, (float(words[14]), float(words[15])))
        self._cams = vehicle.cams
        self._heard_mps = words[16:]

    def cam(self, member):
        if not 0 <= member < self.platoon_size:
            raise IndexError("cam(%r): the platoon's members are 0 to %d" % (member, self.platoon_size - 1))
        speed = self._heard_mps[member]
        if speed == b"NaN":
            return None
        state = self._cams[member]
        if type(state) is bytes:  # Read only now, since most controllers ask for few of them.
            words = state.split(b" ", 8)
            state = self._cams[member] = make(VehicleState, (words[8].decode(), *map(float, words[:8])))
        return make(Heard, (state, self.own.time_s - state.time_s, float(speed)))


class Vehicle:
    def __init__(self, vehicle_id, controller):
        self.id = vehicle_id
        self.controller = controller
        self.cams = {}


class OnceLoader(SourceFileLoader):
    """Compiles a file once for all runs, and never trusts or writes a __pycache__."""

    codes = {}

    def get_code(self, name):
        if self.path not in self.codes:
            self.codes[self.path] = self.source_to_code(self.get_data(self.path), self.path)
        return self.codes[self.path]


class Importer:
    """Notes the modules from the script's folder, to forget them between runs, and seeds numpy when it arrives."""

    def __init__(self):
        self.own = set()
        self.seed = 0
        self.is_frozen = False

    def find_spec(self, name, path=None, target=None):
        if name == "numpy.random":
            return self.seeding(PathFinder.find_spec(name, path))
        top = os.path.join(FOLDER, name.partition(".")[0])
        if not (os.path.isdir(top) or os.path.isfile(top + ".py")):
            return None
        spec = PathFinder.find_spec(name, path)
        places = [spec.origin or "", *(spec.submodule_search_locations or ())] if spec else []
        if not any(place in (top, top + ".py") or place.startswith(top + os.sep) for place in places):
            return None
        if isinstance(spec.loader, SourceFileLoader):
            spec.loader = OnceLoader(name, spec.origin)
            self.own.add(name)
        elif spec.submodule_search_locations is not None:
            self.own.add(name)
        return spec

    def seeding(self, spec):
        if spec is not None:
            execute = spec.loader.exec_module
            spec.loader.exec_module = lambda module: (execute(module), self.seed_numpy(module))
        return spec

    def seed_numpy(self, module):
        module.seed(divmod(self.seed, 1 << 32))

    def forget(self):
        if not self.own:
            return
        while self.own:
            flush_files(sys.modules.pop(self.own.pop(), None))
        # Modules are cycles, and may hold arrays and files. What survives the first run is libraries, not worth a look.
        gc.collect()
        if not self.is_frozen:
            gc.freeze()
            self.is_frozen = True
        sys.path[:] = dict.fromkeys(sys.path)

    def load_script(self):
        name = os.path.splitext(os.path.basename(SCRIPT))[0]
        if name in sys.modules or "." in name:
            name = "roadwave_controller"
        module = module_from_spec(spec_from_file_location(name, SCRIPT, loader=OnceLoader(name, SCRIPT)))
        sys.modules[name] = module
        self.own.add(name)
        module.__loader__.exec_module(module)
        return module


class Host:
    """Has a method for each request, which returns its answer if it has one."""

    def __init__(self, importer):
        self.importer = importer
        self.run(None)

    def run(self, line):
        self.vehicles = {}
        self.arguments = {}
        self.kind = None
        self.importer.forget()
        os.chdir(FOLDER)

    def seed(self, line):
        self.importer.seed = int(line.split()[1])
        random.seed(self.importer.seed)
        if "numpy.random" in sys.modules:
            self.importer.seed_numpy(sys.modules["numpy.random"])

    def set(self, line):
        _, name, value = line.decode().split(" ", 2)
        self.arguments[name] = value

    def new(self, line):
        _, number, vehicle_id = line.split(b" ", 2)
        if self.kind is None:
            self.kind = controller_class(self.importer.load_script())
        arguments = {name: json.loads(value) for name, value in self.arguments.items()}
        try:
            controller = self.kind(**arguments)
        except TypeError as error:
            if error.__traceback__.tb_next is not None:
                raise
            raise Refusal(misfit(self.kind, arguments, error)) from None
        self.vehicles[number] = Vehicle(vehicle_id.decode(), controller)
        return ""

    def cam(self, line):
        _, number, member, state = line.split(b" ", 3)
        vehicle = self.vehicles[number]
        # A copy, since the controller may have kept an earlier situation.
        vehicle.cams = {**vehicle.cams, int(member): state}

    def step(self, line):
        words = line.split()
        vehicle = self.vehicles[words[1]]
        return number_from(vehicle.controller.acceleration_mps2, Situation(vehicle, words))

    def gap(self, line):
        _, number, speed = line.split()
        return number_from(self.vehicles[number].controller.steady_gap_m, float(speed))

    def listens(self, line):
        _, number, member, index = line.split()
        method = getattr(self.vehicles[number].controller, "listens_to", None)
        if method is None:
            return ""
        return "1" if method(int(member), int(index)) else "0"


def flush_files(module):
    """The collector may close a file beneath its buffer."""
    for value in list(getattr(module, "__dict__", {}).values()):
        if isinstance(value, io.IOBase):
            try:
                value.flush()
            except (OSError, ValueError):
                pass  # It is closed already.


def controller_class(module):
    kind = getattr(module, "Controller", None)
    if not isinstance(kind, type):
        raise Refusal("%s:1: expected a class Controller" % SCRIPT)
    for name, parameter in (("steady_gap_m", "speed_mps"), ("acceleration_mps2", "now")):
        method = getattr(kind, name, None)
        if not callable(method):
            raise Refusal("%s: Controller needs a method %s(self, %s)" % (place_of(kind), name, parameter))
        if is_plain_method(kind, name) and not takes_one_argument(method):
            raise Refusal("%s: expected %s(self, %s)" % (place_of(method), name, parameter))
    return kind


def is_plain_method(kind, name):
    return type(vars(kind).get(name)) is type(is_plain_method)


def takes_one_argument(method):
    count = method.__code__.co_argcount
    has_star = method.__code__.co_flags & 0x04
    return count - len(method.__defaults__ or ()) <= 2 and (count >= 2 or has_star)


def misfit(kind, arguments, error):
    import inspect

    parameters = inspect.signature(kind).parameters.values() if kind.__init__ is not object.__init__ else []
    named = [each for each in parameters if each.kind in (each.POSITIONAL_OR_KEYWORD, each.KEYWORD_ONLY)]
    names = [each.name for each in named]
    takes_any = any(each.kind == each.VAR_KEYWORD for each in parameters)
    unknown = [name for name in arguments if name not in names and not takes_any]
    missing = [each.name for each in named if each.default is each.empty and each.name not in arguments]
    if unknown:
        problem = "Controller has no argument '%s'; it takes %s" % (unknown[0], ", ".join(names) or "none")
    elif missing:
        problem = "Controller needs the key '%s'" % missing[0]
    else:
        problem = str(error)
    return "%s: %s" % (place_of(kind), problem)


def number_from(method, argument):
    value = method(argument)
    number = value
    if type(value) is not float:
        try:
            number = None if isinstance(value, (str, bytes, bool, complex)) else float(value)
        except (TypeError, ValueError, OverflowError):
            number = None
    if number is None or number - number != 0:
        name = getattr(method, "__name__", "it")
        raise Refusal("%s: %s returned %.80r; expected a finite number" % (place_of(method), name, value))
    return repr(number)


def place_of(definition):
    import inspect

    try:
        return "%s:%d" % (inspect.getsourcefile(definition), inspect.getsourcelines(definition)[1])
    except (OSError, TypeError):
        return "%s:1" % SCRIPT


def explain(error):
    """Names the innermost line of the user's own files, and the lines that led there."""
    if isinstance(error, Refusal):
        return str(error)
    places = []
    step = error.__traceback__
    while step is not None:
        if step.tb_frame.f_code.co_filename in OnceLoader.codes:
            places.insert(0, "%s:%d" % (step.tb_frame.f_code.co_filename, step.tb_lineno))
        step = step.tb_next
    text = str(error)
    if isinstance(error, SyntaxError) and os.path.isfile(error.filename or ""):
        places.insert(0, "%s:%d" % (error.filename, error.lineno or 1))
        text = error.msg
    places = list(dict.fromkeys(places))
    problem = type(error).__name__ + (": " + text if text else "")
    callers = " (from %s)" % ", from ".join(places[1:]) if places[1:] else ""
    return (places[0] + ": " if places else "") + problem + callers


def take_pipes():
    """Keeps the protocol's pipes from the user's code, whose output then goes to standard error."""
    requests = open(os.dup(0), "rb", buffering=0)
    answers = open(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout.reconfigure(line_buffering=True, errors="backslashreplace")
    return requests, answers


def serve():
    requests, answers = take_pipes()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Roadwave gets Ctrl-C too, and ends this process.
    faulthandler.enable()
    importer = Importer()
    sys.meta_path.insert(sys.meta_path.index(PathFinder), importer)
    sys.path.insert(0, FOLDER)
    sys.argv = [SCRIPT]
    host = Host(importer)
    handlers = {name.encode(): getattr(host, name) for name in "run seed set new cam step gap listens".split()}
    unfinished = b""
    for chunk in iter(lambda: requests.read(1 << 16), b""):
        *lines, unfinished = (unfinished + chunk).split(b"\n")
        said = []
        for line in lines:
            try:
                answer = handlers[line.partition(b" ")[0]](line)
            except BaseException as error:
                sys.stdout.flush()
                said.append("@error %s\n" % " ".join(explain(error).splitlines()))
                break
            if answer is not None:
                said.append("@ok %s\n" % answer)
        answers.write("".join(said).encode(errors="backslashreplace"))
        answers.flush()
    # So that the files that controllers hold are written out.
    host.vehicles.clear()
    importer.forget()


serve()
