import type { Plugin } from '../plugin/index.js';
import { instanceNamedBy, methodsReturn, whenPresent } from './framework.js';

const CONTAINER = 'Psr\\Container\\ContainerInterface';

export const psrContainerPlugin: Plugin = {
  name: 'psr-container',
  isEnabled: whenPresent(['psr/container'], [CONTAINER]),
  calls: [methodsReturn(CONTAINER, 'get', ({ args }) => instanceNamedBy(args[0]))],
};
