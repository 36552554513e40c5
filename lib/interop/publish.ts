import { RECORD } from '../reflect/marks';
import { putHidden } from '../reflect/members';
import { ReadableByOldRelease } from './for-1.0';
import type { ClassRecord, Plan, SharedRecord } from './record';

class Published extends ReadableByOldRelease implements SharedRecord {
  constructor(record: ClassRecord, plan: Plan) {
    super();
    this.lineage = record;
    this.plan = plan;
  }
}

/** Hangs a finished record on its prototype, where every copy of the package finds it. */
export function publish(record: ClassRecord, plan: Plan): void {
  putHidden(record.prototype, RECORD, new Published(record, plan));
}
