import { once } from '../../base/groups';
import { indexAmong, type XmlNode } from '../../tree/node';
import { augment } from './augmenting-path';
import { LikenessIndex } from './likeness';
import type { Partners, SiblingLists, Trials } from './pairing';
import { Pool, poolsBy } from './pool';
import type { PairingContext } from './strategy';

// An element is tried against only this many candidates if it will get a full search later, or if the lists are known to
// fail and it is only paired for the report.
const QUICK_TRIES = 12;
// Among fewer siblings, trying each is quicker than indexing their values.
const WORTH_AN_INDEX = 8;

/**
 * Pairs elements that pass when compared, in any order: a maximum bipartite matching. Each element of the shorter list
 * (a seeker) looks for one of the longer (a candidate), by fingerprint first and by augmenting paths last. Once a
 * seeker has none, the verdict is settled, and the rest are paired with little effort, for the report.
 */
export function* matchPassing(
  context: PairingContext,
  { controls, tests }: SiblingLists,
  verdictOnly: boolean,
): Trials<Partners> {
  const swapped = tests.length < controls.length;
  const [seekers, candidates] = swapped ? [tests, controls] : [controls, tests];
  const [seekerFingerprints, candidateFingerprints] = swapped
    ? [context.testFingerprints, context.controlFingerprints]
    : [context.controlFingerprints, context.testFingerprints];
  /** From candidate to seeker. */
  const holders = new Map<XmlNode, XmlNode>();
  const trial = (seeker: XmlNode, candidate: XmlNode) =>
    swapped ? context.trial(candidate, seeker) : context.trial(seeker, candidate);

  const byTag = once(() => poolsBy(candidates, (node) => candidateFingerprints.ofTag(node), holders));
  const byFingerprint = once(() => poolsBy(candidates, (node) => candidateFingerprints.of(node), holders));
  const likeness = once(() => new LikenessIndex(candidates, candidateFingerprints));
  const alikeTo = (seeker: XmlNode) => byFingerprint().get(seekerFingerprints.of(seeker));
  const everyone = new Pool(candidates, holders);
  let isSettled = false;

  function* firstFit(
    seeker: XmlNode,
    pool: Pool<XmlNode> | undefined,
    isQuick = isSettled,
  ): Trials<XmlNode | undefined> {
    let tries = isQuick ? QUICK_TRIES : Number.POSITIVE_INFINITY;
    for (let index = pool?.next() ?? -1; pool && index >= 0 && tries-- > 0; index = pool.next(index + 1)) {
      if (yield trial(seeker, pool.items[index] as XmlNode)) return pool.items[index];
    }
    return undefined;
  }

  // Siblings that are already in order need no fingerprints.
  let inStep = 0;
  while (inStep < seekers.length && (yield trial(seekers[inStep] as XmlNode, candidates[inStep] as XmlNode))) {
    holders.set(candidates[inStep] as XmlNode, seekers[inStep++] as XmlNode);
  }
  const waiting: XmlNode[] = [];
  for (let index = inStep; index < seekers.length; index++) {
    const seeker = seekers[index] as XmlNode;
    const likely = context.likelyPartnerOf(seeker);
    if (
      likely &&
      candidates[indexAmong(candidates, likely)] === likely &&
      !holders.has(likely) &&
      (yield trial(seeker, likely))
    ) {
      holders.set(likely, seeker);
      continue;
    }
    // Most records can be told apart by their start tag, which saves hashing their content.
    const withTag = byTag().get(seekerFingerprints.ofTag(seeker));
    let found = withTag?.items.length === 1 ? yield* firstFit(seeker, withTag) : undefined;
    found ??= yield* firstFit(seeker, alikeTo(seeker), isSettled || context.isLenient);
    if (!found && context.isLenient && seekers.length > WORTH_AN_INDEX) {
      found = yield* firstFit(seeker, new Pool([candidates[index] as XmlNode], holders));
      const features = found ? [] : seekerFingerprints.featuresOf(seeker);
      found ??= yield* firstFit(seeker, new Pool(likeness().candidatesFor(features), holders));
    }
    if (found) holders.set(found, seeker);
    else if (context.isLenient) waiting.push(seeker);
    // Unless the comparison is lenient, a seeker passes only against equals, and so no exchange of partners can help it.
    else isSettled = true;
    if (isSettled && verdictOnly) break;
  }

  const wanted = new Set<XmlNode>();
  /**
   * Whether more candidates than can be spared fit no seeker at all. Among many alike seekers, one wrong record is found
   * much sooner this way than by trying each exchange of partners.
   */
  function* lacksCandidates(free: readonly XmlNode[]): Trials<boolean> {
    for (const candidate of free.slice(0, candidates.length - seekers.length + 1)) {
      for (let index = 0; index < seekers.length && !wanted.has(candidate); index++)
        if (yield trial(seekers[index] as XmlNode, candidate)) wanted.add(candidate);
      if (wanted.has(candidate)) return false;
    }
    return true;
  }

  for (const seeker of waiting) {
    const found: XmlNode | undefined =
      (yield* firstFit(seeker, alikeTo(seeker))) ?? (yield* firstFit(seeker, everyone));
    if (found) holders.set(found, seeker);
    else if (!isSettled) {
      const free = candidates.filter((candidate) => !holders.has(candidate));
      const freeFor = (other: XmlNode) => firstFit(other, new Pool(free, holders));
      isSettled = (yield* lacksCandidates(free)) || !(yield* augment({ holders, fits: trial, freeFor }, seeker));
    }
    if (isSettled && verdictOnly) break;
  }

  if (swapped) return holders;
  const partners: Partners = new Map();
  for (const [test, control] of holders) partners.set(control, test);
  return partners;
}
