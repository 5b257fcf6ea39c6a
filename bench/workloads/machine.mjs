const text = "load n,jumpzero 14,load sum,load n,push 7,mod,add,store sum,load n,push 1,sub,store n,jump 0,halt,halt";
const code = text.split(",").map((step) => step.split(" ").map((word) => (/\d/.test(word) ? Number(word) : word)));
function run(n) {
  const memory = new Map([["n", n], ["sum", 0]]), stack = [], cpu = { pc: 0, top: 0 };
  for (;;) {
    const [action, operand] = code[cpu.pc++];
    switch (action) {
      case "push": stack[++cpu.top] = operand; break;
      case "load": stack[++cpu.top] = memory.get(operand); break;
      case "store": memory.set(operand, stack[cpu.top--]); break;
      case "add": stack[--cpu.top] += stack[cpu.top + 1]; break;
      case "sub": stack[--cpu.top] -= stack[cpu.top + 1]; break;
      case "mod": stack[--cpu.top] %= stack[cpu.top + 1]; break;
      case "jump": cpu.pc = operand; break;
      case "jumpzero": if (stack[cpu.top--] === 0) cpu.pc = operand; break;
      default: return memory.get("sum");
    }
  }
}
console.log(String(run(Number(process.argv[2]))));
