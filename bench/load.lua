-- For wrk. Its arguments are the seconds to run, the number of connections, the cookie, the path, then the hosts to
-- take in turn. Its last line of output is JSON.
--
-- wrk's own timer counts whole seconds, and drops the requests in flight. This stops sending at a deadline of its own,
-- and ends when the last answer has come.
local ffi = require("ffi")
ffi.cdef([[
  typedef struct { long seconds; int microseconds; } timeval;
  int gettimeofday(timeval *time, void *zone);
  int getpid(void);
  int kill(int pid, int signal);
]])
local SIGINT = 2
local time = ffi.new("timeval")
local requests, turn, started, deadline, busyConnections = {}, 0, 0, 0, 0

local function now()
  ffi.C.gettimeofday(time, nil)
  return tonumber(time.seconds) + time.microseconds / 1e6
end

function init(args)
  for index = 5, #args do
    local headers = { ["Host"] = args[index], ["Cookie"] = args[3], ["Accept-Encoding"] = "gzip" }
    requests[index - 4] = wrk.format("GET", args[4], headers)
  end
  started = now()
  deadline, busyConnections = started + args[1], tonumber(args[2])
end

function request()
  if now() < deadline then
    turn = turn % #requests + 1
    return requests[turn]
  end
  busyConnections = busyConnections - 1
  if busyConnections == 0 then
    -- A global, since `done` runs in another Lua state and reads it by name.
    seconds = now() - started
    ffi.C.kill(ffi.C.getpid(), SIGINT)
  end
  -- An empty request leaves the connection idle.
  return ""
end

local worker

function setup(thread)
  worker = thread
end

function done(summary)
  local errors, elapsed = summary.errors, worker:get("seconds")
  local stalled = elapsed and 0 or 1
  io.write(string.format(
    '{"requests":%d,"seconds":%f,"failures":%d,"generatorCpuSeconds":%f}\n',
    summary.requests,
    elapsed or 0,
    errors.connect + errors.read + errors.write + errors.status + errors.timeout + stalled,
    os.clock()
  ))
end
