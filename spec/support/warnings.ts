/** Runs an action while `process.emitWarning` goes to `hear`. */
export function hearingWarnings(hear, action) {
  const { emitWarning } = process;
  process.emitWarning = hear;
  try {
    return action();
  } finally {
    process.emitWarning = emitWarning;
  }
}

export function warningsOf(action) {
  const warnings = [];
  hearingWarnings((warning) => warnings.push(warning), action);
  return warnings;
}
