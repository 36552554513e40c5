// Whether the emitter finds the runtime's own, though the package loads before anything has asked for `node:events`.
const Class = require('classwright');
const { EventEmitter, errorMonitor } = require('node:events');

const heard = [];
const bell = new (Class.create({}))();
bell.on(errorMonitor, () => heard.push('monitored')).on('error', () => heard.push('handled'));
bell.emit('error', new Error('cracked'));

bell.on('ring', () => heard.push('borrowed'));
EventEmitter.prototype.emit.call(bell, 'ring');

EventEmitter.defaultMaxListeners = 3;
console.log(JSON.stringify([heard, bell.getMaxListeners()]));
