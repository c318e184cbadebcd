import { useEffect, useRef } from "react";
import { type Cells, type Watch, WorkbookFault } from "../excel/workbook";

export type Reading = Cells | WorkbookFault;

interface Following {
  readonly watch: Watch;
  readonly choice: number;
  /** The address that was last rendered, and those that the watch has reported since. */
  readonly addresses: string[];
}

/**
 * Watches the cells at `address`. The watch goes on when it reports that they have moved: a new one would start from
 * an address that a second move may already have outdated. A new `choice` always starts a new watch.
 */
export function useFollowing(
  address: string | undefined,
  start: (address: string, report: (reading: Reading) => void) => Watch,
  report: (reading: Reading, from: string) => void,
  choice = 0,
): void {
  const following = useRef<Following>();
  const latest = useRef({ start, report });
  useEffect(() => {
    latest.current = { start, report };
  });

  useEffect(() => {
    const last = following.current;
    if (address !== undefined && last?.choice === choice && last.addresses.includes(address)) {
      last.addresses.splice(0, last.addresses.indexOf(address));
      return;
    }
    last?.watch.stop();
    following.current = undefined;
    if (address === undefined) return;
    const addresses = [address];
    const watch = latest.current.start(address, (reading) => {
      const from = addresses[addresses.length - 1];
      if (!(reading instanceof WorkbookFault) && reading.address !== from) addresses.push(reading.address);
      latest.current.report(reading, from);
    });
    following.current = { watch, choice, addresses };
  }, [address, choice]);

  useEffect(
    () => () => {
      following.current?.watch.stop();
      following.current = undefined;
    },
    [],
  );
}
