// Finds a received value for each id of `same(...)`, such that the comparison passes. Each expected node that holds an
// id is a goal, and needs a received partner. In any order a goal may have several, so this is a backtracking search.
// The engine then compares with the values that we found, so a mistake here can never cause a false pass.

import { cached } from '../../base/groups';
import { counted } from '../../base/printable';
import { run } from '../../base/recursion';
import type { XmlNode } from '../../tree/node';
import { isElement } from '../../tree/node';
import type { Goal, IdContext } from './goals';
import { Goals } from './goals';
import type { IdValue } from './ids';
import { IdValues, readingsOf } from './ids';

/** The search gives up when it has had to take back this many steps. */
const MAX_WASTED_STEPS = 1_000_000;

/**
 * Sets the values of the ids with which two nodes pass, or else those that explain the failure best. If the nodes differ
 * whatever the ids are, no values are set. Each id then accepts anything, and the report is about that difference alone.
 */
export function chooseIds(context: IdContext, control: XmlNode, test: XmlNode): void {
  context.setIds(new IdValues());
  if (!context.passes(control, test)) return;
  const goals = cached(goalsByContext, context, () => new Goals(context));
  const search = () => new Search(context, goals, control, test);
  const agreeing = search().agreeingValues();
  const values = agreeing ?? search().likeliestValues();
  // An id that is left without a value must not let the comparison pass.
  if (!agreeing && context.passesWith(values, control, test)) values.isOpen = false;
  context.setIds(values);
}

const goalsByContext = new WeakMap<IdContext, Goals>();

/** One way to reach a goal: a received partner, and for a text or an attribute, the values that this gives the ids. */
interface Way {
  readonly test: XmlNode;
  readonly ids: readonly IdValue[];
}

/** A stack as a linked list, so that an earlier state can be restored at no cost. */
type Stack = { readonly goal: Goal; readonly below: Stack } | undefined;

class Search {
  private readonly values = new IdValues();
  private readonly partners = new Map<Goal, XmlNode>();
  private readonly taken = new Set<XmlNode>();
  /** The goals to look at, since they are new or one of their ids has got a value. */
  private fresh: Stack;
  /** The goals that had several ways, and were put off. Those before `nextOpen` have a partner by now. */
  private readonly open: Goal[] = [];
  private nextOpen = 0;
  /** For the name of each id, the goals that use it. They have fewer ways once it has a value. */
  private readonly waitingFor = new Map<string, Goal[]>();
  /** For each change to the collections above, a function that takes it back. */
  private readonly trail: (() => unknown)[] = [];
  private wasted = 0;

  constructor(
    private readonly context: IdContext,
    private readonly goals: Goals,
    private readonly control: XmlNode,
    private readonly test: XmlNode,
  ) {
    this.addGoalsUnder(control, test);
  }

  /** Values with which the comparison passes, if there are any. */
  agreeingValues(): IdValues | undefined {
    const choices: { goal: Goal; ways: Generator<Way>; restore(): void }[] = [];
    for (;;) {
      if (this.takeForcedWays()) {
        const goal = this.nextOpenGoal();
        if (goal) choices.push({ goal, ways: this.waysTo(goal), restore: this.checkpoint() });
        else if (this.isConfirmed()) return this.values;
      }
      for (let choice = choices.at(-1); ; choice = choices.at(-1)) {
        if (!choice) return undefined;
        choice.restore();
        const { done, value: way } = choice.ways.next();
        if (done) choices.pop();
        else {
          this.take(choice.goal, way);
          break;
        }
      }
    }
  }

  /** For a failure: the values from the first way of each goal. A goal that has none is skipped, and the report shows it. */
  likeliestValues(): IdValues {
    for (;;) {
      if (!this.takeForcedWays()) continue;
      const goal = this.nextOpenGoal();
      if (!goal) return this.values;
      const [way] = this.waysTo(goal);
      if (way) this.take(goal, way);
      else this.nextOpen++;
    }
  }

  /** Asks the engine whether the comparison passes with the values that we have. */
  private isConfirmed(): boolean {
    this.values.isOpen = false;
    if (this.context.passesWith(this.values, this.control, this.test)) return true;
    this.spend(this.context.control.tree.size);
    return false;
  }

  /** Reaches each goal that has one way, and sets aside those with more. It returns false at a goal that has none. */
  private takeForcedWays(): boolean {
    while (this.fresh) {
      const { goal, below } = this.fresh;
      this.fresh = below;
      if (this.partners.has(goal)) continue;
      const [first, second] = this.waysTo(goal);
      if (!first) return false;
      if (second) this.append(this.open, goal);
      else this.take(goal, first);
    }
    return true;
  }

  private nextOpenGoal(): Goal | undefined {
    while (this.partners.has(this.open[this.nextOpen] as Goal)) this.nextOpen++;
    return this.open[this.nextOpen];
  }

  private *waysTo({ control, candidates, follows }: Goal): Generator<Way> {
    const { context, values } = this;
    const after = (follows && this.partners.get(follows)?.order) ?? -1;
    for (const test of candidates(values)) {
      if (this.taken.has(test) || test.order <= after) continue;
      if (isElement(control)) {
        if (run(context.trial(control, test))) yield { test, ids: [] };
        continue;
      }
      const text = context.values.textForPattern(control, test) ?? '';
      for (const ids of readingsOf(control, test, text, values, this.spend)) yield { test, ids };
    }
  }

  private take(goal: Goal, { test, ids }: Way): void {
    this.partners.set(goal, test);
    this.taken.add(test);
    this.trail.push(() => this.partners.delete(goal) && this.taken.delete(test));
    for (const id of ids) {
      this.values.add(id);
      this.trail.push(() => this.values.remove(id));
      for (const waiting of this.waitingFor.get(id.name) ?? []) this.fresh = { goal: waiting, below: this.fresh };
    }
    if (isElement(goal.control)) this.addGoalsUnder(goal.control, test);
  }

  private addGoalsUnder(control: XmlNode, test: XmlNode): void {
    for (const goal of this.goals.under(control, test).toReversed()) {
      this.fresh = { goal, below: this.fresh };
      for (const name of goal.names)
        this.append(
          cached(this.waitingFor, name, () => []),
          goal,
        );
    }
  }

  private append(goals: Goal[], goal: Goal): void {
    goals.push(goal);
    this.trail.push(() => goals.pop());
  }

  /** Returns a function that takes back all that happens from now on. */
  private checkpoint(): () => void {
    const [{ length }, { fresh, nextOpen }] = [this.trail, this];
    return () => {
      this.spend(this.trail.length - length);
      while (this.trail.length > length) this.trail.pop()?.();
      [this.fresh, this.nextOpen] = [fresh, nextOpen];
    };
  }

  private readonly spend = (steps: number): void => {
    this.wasted += steps;
    if (this.wasted <= MAX_WASTED_STEPS) return;
    throw new RangeError(
      `It is not known whether the ids of same(...) agree: the search gave up after ${counted(MAX_WASTED_STEPS, 'step')}. ` +
        'Too many elements differ in nothing but their ids. Let their order count, or give them a value that tells them apart.',
    );
  };
}
