-- Calls every library function with arguments of every type, then uses the larger ones properly.
local function try(...) print(pcall(...)) end
local samples = {0, 2, -1.5, "", "a b", "%d", {3, 1, 2}, {"x", "y"}, print, true}
for _, library in ipairs {string, table, math, utf8, coroutine,
  {assert, error, getmetatable, ipairs, next, rawequal, rawget, rawlen, select, tonumber, tostring, type, os.difftime, os.getenv, os.clock}} do
  for _, f in pairs(library) do
    pcall(f)
    for _, x in ipairs(samples) do
      for _, y in ipairs(samples) do pcall(f, x, y); pcall(f, x, y, 2) end
    end
  end
end

local text = ("the (quick) brown fox 12.5 "):rep(100)
print(#text:gsub("(%w+) (%w+)", "%2 %1"), #text:gsub("%b()", string.upper), #text:gsub("%f[%a]%a+", {fox = "dog"}))
print(text:find("fox", 1, true), text:match("()(%d+)%.(%d-)%s"), text:match("(o).-%1"), text:match("^[^%s]*$?"))
print(("%5d %-8s %q %q %a %x %c %g %p %%"):format(1, "s", "a\n\0", 0.1, 1.5, 255, 65, 1e300, text))
print(string.unpack("<i2 >I3 z s1 d !8 Xi8 f c2 n j", string.pack("<i2 >I3 z s1 d !8 Xi8 f c2 n j", 1, 2, "z", "s", 1.5, 2.5, "ab", 3, 4)))
for _, code in utf8.codes("añ€😀") do io.write(utf8.char(code), code, " ") end

local list = {}
for i = 1, 2000 do list[i] = math.random(1000) end
table.sort(list, function(x, y) return x > y end)
try(table.sort, list, function() return true end)
print(#table.concat(table.move(list, 1, 500, 3, {0, 0}), ","), select("#", table.unpack(list)))

local name = os.tmpname()
local file = assert(io.open(name, "w+"))
file:setvbuf("full", 100); file:write("12 0x1F 1e2\nline\n", text, "\n"); file:flush(); file:seek("set")
print(file:read("n", "n", "n", "l", "L", 5, 0, "a"), io.type(file), file, file:close())
try(file.read, file)
for _ in io.lines(name, 7) do end
io.input(name); print(io.read()); for _ in io.input():lines() do end
io.output(name); io.write("return ...") io.flush(); io.close(); io.output(io.stdout)
print(dofile(name), io.tmpfile():write("x"), io.open("missing/file"), io.stdout:close(), io.popen("echo piped"):read("a"), io.popen("exit 2"):close())
print(os.rename(name, "module.lua"), os.remove(name), os.execute(), os.execute("true"), os.setlocale("C"))
print(os.date(), os.date("!%c %Ey"), os.time(os.date("*t")), pcall(os.date, "%Q"))

package.path, package.cpath = "./?.lua", "./?.so"
package.preload.early = function() return {} end
io.open("broken.so", "w"):close()
for _, module in ipairs {"early", "module", "missing", "missing.part", "broken", "broken.part"} do try(require, module) end
print(package.searchpath("module", package.path), package.loadlib("libm.so.6", "*"), package.loadlib("libm.so.6", "absent"))
warn("@on"); warn("in ", "pieces"); warn("@off")
os.exit(true, true)
