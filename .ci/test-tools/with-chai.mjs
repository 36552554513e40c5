// chai needs no runner, so this also runs on Bun. It is given the folder that has the tools.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import declareCases from './cases.cjs';

const requireTool = createRequire(process.argv[2]);
const { expect } = await import(pathToFileURL(requireTool.resolve('chai')).href);

let passed = 0;
function test(_title, run) {
  run();
  passed += 1;
}

declareCases(test, {
  equal: (left, right) => expect(left).to.deep.equal(right),
  differs: (left, right) => expect(left).not.to.deep.equal(right),
  contains: (list, item) => expect(list).to.include(item),
  useFakeTimers: (now) => requireTool('@sinonjs/fake-timers').install({ now, toFake: ['Date'] }).uninstall,
});
console.log(JSON.stringify({ numPassedTests: passed, numFailedTests: 0 }));
