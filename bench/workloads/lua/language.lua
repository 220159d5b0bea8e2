-- Metamethods, coroutines, the collector, hooks and every way to fail.
local function try(...) print(pcall(...)) end

local meta = {}
for event in ("add sub mul div mod pow unm idiv band bor bxor shl shr bnot concat len eq lt le call index close"):gmatch("%a+") do
  meta["__" .. event] = function() return 1 end
end
meta.__newindex, meta.__name, meta.__pairs = rawset, "Thing", function() return next, {1}, nil end
local a, b = setmetatable({}, meta), setmetatable({}, meta)
print(a + 1, 1 - a, a * b, a / 2, a % 2, a ^ 2, -a, a // 1, a & 1, a | 1, a ~ 1, a << 1, a >> 1, ~a)
print(a .. "x", #a, a == b, a < b, a <= 1, a(1, 2), a.field, a, "10" + 1, "3" * "4", -"2", "7" // 2, "2" ^ 2, "7" % 2, "1" / 2, "1" - 1)
a.x = 1
for _ in pairs(a) do local closed <close>, fixed <const> = a, 5; goto done end
::done::

local function deep(n, ...) if n == 0 then return select("#", ...) end return 1 + deep(n - 1, n, ...) end
print(deep(150))
local function counter() local n = 0; return function() n = n + 1; return n end end
local tick = counter()

local co = coroutine.create(function(...)
  local guard <close> = setmetatable({}, {__close = function() print("closed") end})
  pcall(function() coroutine.yield(1); error({}) end)
  xpcall(coroutine.yield, debug.traceback, 2)
  for _ in pairs(setmetatable({}, {__pairs = function() coroutine.yield(); return next, {} end})) do end
  print(setmetatable({}, {__add = coroutine.yield}) + 1, coroutine.isyieldable(), coroutine.running())
  coroutine.yield()
end)
for _ = 1, 5 do print(coroutine.resume(co, tick()), coroutine.status(co), debug.traceback(co)) end
print(coroutine.close(co), coroutine.resume(co))
try(coroutine.wrap(error), "inside")

for _, mode in ipairs {"generational", "incremental"} do
  collectgarbage(mode)
  local kept = {}
  for _, weak in ipairs {"k", "v", "kv"} do
    local t = setmetatable({}, {__mode = weak})
    for i = 1, 3000 do
      t[{}], t[i], t[("k"):rep(i % 60) .. i] = {t}, counter(), coroutine.wrap(deep)
      kept[i % 200] = setmetatable({t}, {__gc = function(o) kept.last = o; if i == 7 then error("in gc") end end})
    end
    collectgarbage("step")
  end
  collectgarbage()
end

debug.sethook(function() debug.getinfo(2, "nSlutfrL"); debug.getlocal(2, 1) end, "crl", 10)
deep(5); print(debug.gethook()); debug.sethook()
debug.upvaluejoin(tick, 1, counter(), 1)
print(debug.getupvalue(tick, 1), debug.setupvalue(tick, 1, 5), debug.upvalueid(tick, 1), debug.setlocal(1, 1, try))
print(debug.getregistry(), debug.getmetatable(""), debug.setmetatable(1, nil), debug.getuservalue(io.stdout), debug.setuservalue(io.stdout, 1))

for _, source in ipairs {
  "x = = 1", "goto nowhere", "break", "x = 'open", "x = '\\q'", "x = 0x", "--[[", "local x <const> = 1; x = 2", "::a:: ::a::",
  "return " .. ("("):rep(300), "local t; t.x.y = 1", "return {} + 1", "return 1 < 'x'", "return 1 // 0", "return 1.5 | 1",
  "undefined()", "('x'):nothing()", "for i = 1, 2, 0 do end", "t = {}; t[nil] = 1", "return #5", "return {} .. ''",
  "local function f() return 1 + f() end f()", "string.rep('x', 1 << 50)", "error(setmetatable({}, {__tostring = type}))",
  "local s = '\\u{20AC}\\x41\\65\\z  ' .. [==[\n]==]; repeat local y = s until y; for i = 1.5, 0, -1 do end while false do end",
} do
  local chunk, problem = load(source)
  print(problem or select(2, xpcall(chunk, debug.traceback)))
end
for _, strip in ipairs {false, true} do
  local dumped = string.dump(loadfile(arg[0]), strip)
  print(load(dumped, "dumped", "b"), load(dumped:sub(1, 200)), load(dumped:gmatch(".")))
end
