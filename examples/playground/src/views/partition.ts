import { byId, showFacts } from '../dom.js';
import { count, duration } from '../format.js';
import { studio } from '../tasks.js';
import { draw, type View } from './view.js';

export const showPartition: View = async (task) => {
  const parts = Number(byId<HTMLInputElement>('parts').value);
  const { cut, balance, milliseconds } = await task.step('Partitioning', studio.partition(parts));
  showFacts('partition-facts', {
    'Weight of cut edges': count(cut),
    Time: duration(milliseconds),
    'Largest part over mean': balance.toFixed(3),
  });
  await draw(task, 'partition');
};
