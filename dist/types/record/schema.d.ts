import * as z from 'zod';
declare const finding: z.ZodObject<{
    rule: z.ZodString;
    severity: z.ZodEnum<{
        warning: "warning";
        blocker: "blocker";
        note: "note";
    }>;
    dimension: z.ZodOptional<z.ZodEnum<{
        "minimal-diff": "minimal-diff";
        "convention-adherence": "convention-adherence";
        "dependency-hygiene": "dependency-hygiene";
        "scope-discipline": "scope-discipline";
        "idiomatic-patterns": "idiomatic-patterns";
    }>>;
    path: z.ZodString;
    line: z.ZodOptional<z.ZodNumber>;
    message: z.ZodString;
    harm: z.ZodOptional<z.ZodString>;
    remedy: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
declare const rubric: z.ZodObject<{
    score: z.ZodNumber;
    dimensions: z.ZodRecord<z.ZodEnum<{
        "minimal-diff": "minimal-diff";
        "convention-adherence": "convention-adherence";
        "dependency-hygiene": "dependency-hygiene";
        "scope-discipline": "scope-discipline";
        "idiomatic-patterns": "idiomatic-patterns";
    }>, z.ZodNumber>;
    findings: z.ZodArray<z.ZodObject<{
        rule: z.ZodString;
        severity: z.ZodEnum<{
            warning: "warning";
            blocker: "blocker";
            note: "note";
        }>;
        dimension: z.ZodOptional<z.ZodEnum<{
            "minimal-diff": "minimal-diff";
            "convention-adherence": "convention-adherence";
            "dependency-hygiene": "dependency-hygiene";
            "scope-discipline": "scope-discipline";
            "idiomatic-patterns": "idiomatic-patterns";
        }>>;
        path: z.ZodString;
        line: z.ZodOptional<z.ZodNumber>;
        message: z.ZodString;
        harm: z.ZodOptional<z.ZodString>;
        remedy: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    notes: z.ZodArray<z.ZodString>;
}, z.core.$strip>;
declare const changeSize: z.ZodObject<{
    files: z.ZodNumber;
    added: z.ZodNumber;
    removed: z.ZodNumber;
}, z.core.$strip>;
declare const testEvidence: z.ZodObject<{
    fixed: z.ZodArray<z.ZodString>;
    broken: z.ZodArray<z.ZodString>;
    stillFailing: z.ZodArray<z.ZodString>;
    notRun: z.ZodOptional<z.ZodArray<z.ZodString>>;
    inDoubt: z.ZodOptional<z.ZodArray<z.ZodString>>;
    flaky: z.ZodArray<z.ZodString>;
    preexisting: z.ZodArray<z.ZodString>;
    proof: z.ZodArray<z.ZodString>;
    passWithoutChange: z.ZodArray<z.ZodString>;
    passed: z.ZodNumber;
    failed: z.ZodNumber;
    skipped: z.ZodNumber;
    evidence: z.ZodEnum<{
        "per-test": "per-test";
        "exit-code": "exit-code";
        none: "none";
    }>;
}, z.core.$strip>;
declare const checkStatus: z.ZodEnum<{
    pass: "pass";
    fail: "fail";
    "not-run": "not-run";
}>;
declare const gate: z.ZodObject<{
    score: z.ZodNumber;
    dimensions: z.ZodRecord<z.ZodEnum<{
        "minimal-diff": "minimal-diff";
        "convention-adherence": "convention-adherence";
        "dependency-hygiene": "dependency-hygiene";
        "scope-discipline": "scope-discipline";
        "idiomatic-patterns": "idiomatic-patterns";
    }>, z.ZodNumber>;
    findings: z.ZodArray<z.ZodObject<{
        rule: z.ZodString;
        severity: z.ZodEnum<{
            warning: "warning";
            blocker: "blocker";
            note: "note";
        }>;
        dimension: z.ZodOptional<z.ZodEnum<{
            "minimal-diff": "minimal-diff";
            "convention-adherence": "convention-adherence";
            "dependency-hygiene": "dependency-hygiene";
            "scope-discipline": "scope-discipline";
            "idiomatic-patterns": "idiomatic-patterns";
        }>>;
        path: z.ZodString;
        line: z.ZodOptional<z.ZodNumber>;
        message: z.ZodString;
        harm: z.ZodOptional<z.ZodString>;
        remedy: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    notes: z.ZodArray<z.ZodString>;
    verdict: z.ZodEnum<{
        unknown: "unknown";
        pass: "pass";
        fail: "fail";
    }>;
    minScore: z.ZodNumber;
    reasons: z.ZodArray<z.ZodString>;
    size: z.ZodObject<{
        files: z.ZodNumber;
        added: z.ZodNumber;
        removed: z.ZodNumber;
    }, z.core.$strip>;
    category: z.ZodEnum<{
        code: "code";
        tests: "tests";
        empty: "empty";
        docs: "docs";
        ci: "ci";
    }>;
    sensitivePaths: z.ZodArray<z.ZodObject<{
        path: z.ZodString;
        kind: z.ZodString;
    }, z.core.$strip>>;
    autoMergeEligible: z.ZodBoolean;
    waiver: z.ZodOptional<z.ZodObject<{
        label: z.ZodString;
        by: z.ZodString;
        commit: z.ZodString;
    }, z.core.$strip>>;
    tests: z.ZodOptional<z.ZodObject<{
        fixed: z.ZodArray<z.ZodString>;
        broken: z.ZodArray<z.ZodString>;
        stillFailing: z.ZodArray<z.ZodString>;
        notRun: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inDoubt: z.ZodOptional<z.ZodArray<z.ZodString>>;
        flaky: z.ZodArray<z.ZodString>;
        preexisting: z.ZodArray<z.ZodString>;
        proof: z.ZodArray<z.ZodString>;
        passWithoutChange: z.ZodArray<z.ZodString>;
        passed: z.ZodNumber;
        failed: z.ZodNumber;
        skipped: z.ZodNumber;
        evidence: z.ZodEnum<{
            "per-test": "per-test";
            "exit-code": "exit-code";
            none: "none";
        }>;
    }, z.core.$strip>>;
    lint: z.ZodOptional<z.ZodEnum<{
        pass: "pass";
        fail: "fail";
        "not-run": "not-run";
    }>>;
    output: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
declare const cost: z.ZodObject<{
    usd: z.ZodNullable<z.ZodNumber>;
    source: z.ZodEnum<{
        unknown: "unknown";
        reported: "reported";
        priced: "priced";
        estimated: "estimated";
    }>;
}, z.core.$strip>;
declare const tokens: z.ZodObject<{
    input: z.ZodNumber;
    cacheRead: z.ZodNumber;
    cacheWrite: z.ZodNumber;
    output: z.ZodNumber;
}, z.core.$strip>;
declare const attempt: z.ZodObject<{
    task: z.ZodString;
    agent: z.ZodString;
    trial: z.ZodNumber;
    outcome: z.ZodEnum<{
        error: "error";
        solved: "solved";
        passed: "passed";
        failed: "failed";
        "no-change": "no-change";
        disqualified: "disqualified";
        stopped: "stopped";
    }>;
    rank: z.ZodNullable<z.ZodNumber>;
    score: z.ZodNullable<z.ZodNumber>;
    parts: z.ZodRecord<z.ZodEnum<{
        lines: "lines";
        tests: "tests";
        verify: "verify";
        rubric: "rubric";
        lint: "lint";
        exit: "exit";
        time: "time";
    }> & z.core.$partial, z.ZodNumber>;
    reasons: z.ZodArray<z.ZodString>;
    patchFile: z.ZodNullable<z.ZodString>;
    transcriptFile: z.ZodOptional<z.ZodString>;
    size: z.ZodObject<{
        files: z.ZodNumber;
        added: z.ZodNumber;
        removed: z.ZodNumber;
    }, z.core.$strip>;
    tests: z.ZodObject<{
        fixed: z.ZodArray<z.ZodString>;
        broken: z.ZodArray<z.ZodString>;
        stillFailing: z.ZodArray<z.ZodString>;
        notRun: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inDoubt: z.ZodOptional<z.ZodArray<z.ZodString>>;
        flaky: z.ZodArray<z.ZodString>;
        preexisting: z.ZodArray<z.ZodString>;
        proof: z.ZodArray<z.ZodString>;
        passWithoutChange: z.ZodArray<z.ZodString>;
        passed: z.ZodNumber;
        failed: z.ZodNumber;
        skipped: z.ZodNumber;
        evidence: z.ZodEnum<{
            "per-test": "per-test";
            "exit-code": "exit-code";
            none: "none";
        }>;
    }, z.core.$strip>;
    verify: z.ZodEnum<{
        pass: "pass";
        fail: "fail";
        "not-run": "not-run";
    }>;
    lint: z.ZodEnum<{
        pass: "pass";
        fail: "fail";
        "not-run": "not-run";
    }>;
    rubric: z.ZodOptional<z.ZodObject<{
        score: z.ZodNumber;
        dimensions: z.ZodRecord<z.ZodEnum<{
            "minimal-diff": "minimal-diff";
            "convention-adherence": "convention-adherence";
            "dependency-hygiene": "dependency-hygiene";
            "scope-discipline": "scope-discipline";
            "idiomatic-patterns": "idiomatic-patterns";
        }>, z.ZodNumber>;
        findings: z.ZodArray<z.ZodObject<{
            rule: z.ZodString;
            severity: z.ZodEnum<{
                warning: "warning";
                blocker: "blocker";
                note: "note";
            }>;
            dimension: z.ZodOptional<z.ZodEnum<{
                "minimal-diff": "minimal-diff";
                "convention-adherence": "convention-adherence";
                "dependency-hygiene": "dependency-hygiene";
                "scope-discipline": "scope-discipline";
                "idiomatic-patterns": "idiomatic-patterns";
            }>>;
            path: z.ZodString;
            line: z.ZodOptional<z.ZodNumber>;
            message: z.ZodString;
            harm: z.ZodOptional<z.ZodString>;
            remedy: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
        notes: z.ZodArray<z.ZodString>;
    }, z.core.$strip>>;
    outdatedTests: z.ZodOptional<z.ZodArray<z.ZodString>>;
    leftOut: z.ZodOptional<z.ZodArray<z.ZodString>>;
    output: z.ZodOptional<z.ZodString>;
    answer: z.ZodOptional<z.ZodString>;
    error: z.ZodOptional<z.ZodObject<{
        message: z.ZodString;
        remedy: z.ZodString;
    }, z.core.$strip>>;
    seconds: z.ZodNumber;
    exitCode: z.ZodNullable<z.ZodNumber>;
    timedOut: z.ZodBoolean;
    cost: z.ZodObject<{
        usd: z.ZodNullable<z.ZodNumber>;
        source: z.ZodEnum<{
            unknown: "unknown";
            reported: "reported";
            priced: "priced";
            estimated: "estimated";
        }>;
    }, z.core.$strip>;
    tokens: z.ZodOptional<z.ZodObject<{
        input: z.ZodNumber;
        cacheRead: z.ZodNumber;
        cacheWrite: z.ZodNumber;
        output: z.ZodNumber;
    }, z.core.$strip>>;
    model: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
declare const task: z.ZodObject<{
    name: z.ZodString;
    mode: z.ZodEnum<{
        file: "file";
        fix: "fix";
        improve: "improve";
        replay: "replay";
    }>;
    reason: z.ZodOptional<z.ZodString>;
    difficulty: z.ZodOptional<z.ZodString>;
    startCommit: z.ZodString;
    mergedWith: z.ZodOptional<z.ZodString>;
    promptSha256: z.ZodString;
    commands: z.ZodRecord<z.ZodEnum<{
        verify: "verify";
        lint: "lint";
        setup: "setup";
        test: "test";
    }> & z.core.$partial, z.ZodString>;
    weights: z.ZodRecord<z.ZodEnum<{
        lines: "lines";
        tests: "tests";
        verify: "verify";
        rubric: "rubric";
        lint: "lint";
        exit: "exit";
        time: "time";
    }>, z.ZodNumber>;
    targets: z.ZodArray<z.ZodString>;
    startsRed: z.ZodOptional<z.ZodBoolean>;
    disagreements: z.ZodOptional<z.ZodArray<z.ZodObject<{
        test: z.ZodString;
        author: z.ZodString;
        passes: z.ZodArray<z.ZodString>;
        fails: z.ZodArray<z.ZodString>;
    }, z.core.$strip>>>;
}, z.core.$strip>;
declare const setup: z.ZodObject<{
    name: z.ZodString;
    cli: z.ZodString;
    model: z.ZodOptional<z.ZodString>;
    cliVersion: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
declare const reviewFinding: z.ZodObject<{
    path: z.ZodString;
    line: z.ZodNumber;
    severity: z.ZodEnum<{
        warning: "warning";
        error: "error";
        critical: "critical";
        info: "info";
    }>;
    lane: z.ZodString;
    message: z.ZodString;
    agents: z.ZodArray<z.ZodString>;
    lanes: z.ZodOptional<z.ZodArray<z.ZodString>>;
    otherWordings: z.ZodOptional<z.ZodArray<z.ZodString>>;
    status: z.ZodEnum<{
        reproduced: "reproduced";
        confirmed: "confirmed";
        unchecked: "unchecked";
        disputed: "disputed";
    }>;
    checks: z.ZodArray<z.ZodObject<{
        agent: z.ZodString;
        verdict: z.ZodEnum<{
            confirm: "confirm";
            dispute: "dispute";
        }>;
        reason: z.ZodString;
    }, z.core.$strip>>;
    test: z.ZodOptional<z.ZodObject<{
        path: z.ZodString;
        content: z.ZodString;
        result: z.ZodString;
    }, z.core.$strip>>;
}, z.core.$strip>;
declare const review: z.ZodObject<{
    verdict: z.ZodEnum<{
        unknown: "unknown";
        pass: "pass";
        fail: "fail";
    }>;
    failOn: z.ZodOptional<z.ZodEnum<{
        warning: "warning";
        error: "error";
        critical: "critical";
        info: "info";
    }>>;
    findings: z.ZodArray<z.ZodObject<{
        path: z.ZodString;
        line: z.ZodNumber;
        severity: z.ZodEnum<{
            warning: "warning";
            error: "error";
            critical: "critical";
            info: "info";
        }>;
        lane: z.ZodString;
        message: z.ZodString;
        agents: z.ZodArray<z.ZodString>;
        lanes: z.ZodOptional<z.ZodArray<z.ZodString>>;
        otherWordings: z.ZodOptional<z.ZodArray<z.ZodString>>;
        status: z.ZodEnum<{
            reproduced: "reproduced";
            confirmed: "confirmed";
            unchecked: "unchecked";
            disputed: "disputed";
        }>;
        checks: z.ZodArray<z.ZodObject<{
            agent: z.ZodString;
            verdict: z.ZodEnum<{
                confirm: "confirm";
                dispute: "dispute";
            }>;
            reason: z.ZodString;
        }, z.core.$strip>>;
        test: z.ZodOptional<z.ZodObject<{
            path: z.ZodString;
            content: z.ZodString;
            result: z.ZodString;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
    lanes: z.ZodArray<z.ZodObject<{
        lane: z.ZodString;
        agent: z.ZodString;
        status: z.ZodEnum<{
            reviewed: "reviewed";
            "partly-reviewed": "partly-reviewed";
            "not-reviewed": "not-reviewed";
        }>;
        reason: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    dropped: z.ZodNumber;
    cost: z.ZodObject<{
        usd: z.ZodNullable<z.ZodNumber>;
        source: z.ZodEnum<{
            unknown: "unknown";
            reported: "reported";
            priced: "priced";
            estimated: "estimated";
        }>;
    }, z.core.$strip>;
    reviewers: z.ZodOptional<z.ZodArray<z.ZodObject<{
        agent: z.ZodString;
        seconds: z.ZodNumber;
        cost: z.ZodObject<{
            usd: z.ZodNullable<z.ZodNumber>;
            source: z.ZodEnum<{
                unknown: "unknown";
                reported: "reported";
                priced: "priced";
                estimated: "estimated";
            }>;
        }, z.core.$strip>;
    }, z.core.$strip>>>;
    cautions: z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strip>;
export declare const recordSchema: z.ZodObject<{
    schemaVersion: z.ZodLiteral<1>;
    id: z.ZodString;
    kind: z.ZodEnum<{
        gate: "gate";
        race: "race";
        review: "review";
        benchmark: "benchmark";
        "context-eval": "context-eval";
    }>;
    startedAt: z.ZodISODateTime;
    seconds: z.ZodNumber;
    version: z.ZodString;
    change: z.ZodOptional<z.ZodObject<{
        base: z.ZodString;
        head: z.ZodString;
        title: z.ZodOptional<z.ZodString>;
        pullRequest: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strip>>;
    sandbox: z.ZodOptional<z.ZodObject<{
        kind: z.ZodEnum<{
            none: "none";
            bubblewrap: "bubblewrap";
        }>;
        note: z.ZodString;
    }, z.core.$strip>>;
    notes: z.ZodArray<z.ZodString>;
    supersedes: z.ZodOptional<z.ZodArray<z.ZodString>>;
    interrupted: z.ZodOptional<z.ZodBoolean>;
    budget: z.ZodOptional<z.ZodObject<{
        maxUsd: z.ZodNumber;
        spentUsd: z.ZodNumber;
        unknownCost: z.ZodArray<z.ZodString>;
    }, z.core.$strip>>;
    time: z.ZodOptional<z.ZodObject<{
        steps: z.ZodArray<z.ZodObject<{
            purpose: z.ZodEnum<{
                start: "start";
                lint: "lint";
                setup: "setup";
                base: "base";
                agents: "agents";
                patches: "patches";
                reruns: "reruns";
                proof: "proof";
                tricks: "tricks";
                "cross-tests": "cross-tests";
            }>;
            runs: z.ZodNumber;
            partialRuns: z.ZodNumber;
            seconds: z.ZodNumber;
        }, z.core.$strip>>;
        limitSeconds: z.ZodOptional<z.ZodNumber>;
        dropped: z.ZodOptional<z.ZodArray<z.ZodEnum<{
            proof: "proof";
            "cross-tests": "cross-tests";
            "agent-time": "agent-time";
        }>>>;
        ranOut: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strip>>;
    gate: z.ZodOptional<z.ZodObject<{
        score: z.ZodNumber;
        dimensions: z.ZodRecord<z.ZodEnum<{
            "minimal-diff": "minimal-diff";
            "convention-adherence": "convention-adherence";
            "dependency-hygiene": "dependency-hygiene";
            "scope-discipline": "scope-discipline";
            "idiomatic-patterns": "idiomatic-patterns";
        }>, z.ZodNumber>;
        findings: z.ZodArray<z.ZodObject<{
            rule: z.ZodString;
            severity: z.ZodEnum<{
                warning: "warning";
                blocker: "blocker";
                note: "note";
            }>;
            dimension: z.ZodOptional<z.ZodEnum<{
                "minimal-diff": "minimal-diff";
                "convention-adherence": "convention-adherence";
                "dependency-hygiene": "dependency-hygiene";
                "scope-discipline": "scope-discipline";
                "idiomatic-patterns": "idiomatic-patterns";
            }>>;
            path: z.ZodString;
            line: z.ZodOptional<z.ZodNumber>;
            message: z.ZodString;
            harm: z.ZodOptional<z.ZodString>;
            remedy: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
        notes: z.ZodArray<z.ZodString>;
        verdict: z.ZodEnum<{
            unknown: "unknown";
            pass: "pass";
            fail: "fail";
        }>;
        minScore: z.ZodNumber;
        reasons: z.ZodArray<z.ZodString>;
        size: z.ZodObject<{
            files: z.ZodNumber;
            added: z.ZodNumber;
            removed: z.ZodNumber;
        }, z.core.$strip>;
        category: z.ZodEnum<{
            code: "code";
            tests: "tests";
            empty: "empty";
            docs: "docs";
            ci: "ci";
        }>;
        sensitivePaths: z.ZodArray<z.ZodObject<{
            path: z.ZodString;
            kind: z.ZodString;
        }, z.core.$strip>>;
        autoMergeEligible: z.ZodBoolean;
        waiver: z.ZodOptional<z.ZodObject<{
            label: z.ZodString;
            by: z.ZodString;
            commit: z.ZodString;
        }, z.core.$strip>>;
        tests: z.ZodOptional<z.ZodObject<{
            fixed: z.ZodArray<z.ZodString>;
            broken: z.ZodArray<z.ZodString>;
            stillFailing: z.ZodArray<z.ZodString>;
            notRun: z.ZodOptional<z.ZodArray<z.ZodString>>;
            inDoubt: z.ZodOptional<z.ZodArray<z.ZodString>>;
            flaky: z.ZodArray<z.ZodString>;
            preexisting: z.ZodArray<z.ZodString>;
            proof: z.ZodArray<z.ZodString>;
            passWithoutChange: z.ZodArray<z.ZodString>;
            passed: z.ZodNumber;
            failed: z.ZodNumber;
            skipped: z.ZodNumber;
            evidence: z.ZodEnum<{
                "per-test": "per-test";
                "exit-code": "exit-code";
                none: "none";
            }>;
        }, z.core.$strip>>;
        lint: z.ZodOptional<z.ZodEnum<{
            pass: "pass";
            fail: "fail";
            "not-run": "not-run";
        }>>;
        output: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    tasks: z.ZodOptional<z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        mode: z.ZodEnum<{
            file: "file";
            fix: "fix";
            improve: "improve";
            replay: "replay";
        }>;
        reason: z.ZodOptional<z.ZodString>;
        difficulty: z.ZodOptional<z.ZodString>;
        startCommit: z.ZodString;
        mergedWith: z.ZodOptional<z.ZodString>;
        promptSha256: z.ZodString;
        commands: z.ZodRecord<z.ZodEnum<{
            verify: "verify";
            lint: "lint";
            setup: "setup";
            test: "test";
        }> & z.core.$partial, z.ZodString>;
        weights: z.ZodRecord<z.ZodEnum<{
            lines: "lines";
            tests: "tests";
            verify: "verify";
            rubric: "rubric";
            lint: "lint";
            exit: "exit";
            time: "time";
        }>, z.ZodNumber>;
        targets: z.ZodArray<z.ZodString>;
        startsRed: z.ZodOptional<z.ZodBoolean>;
        disagreements: z.ZodOptional<z.ZodArray<z.ZodObject<{
            test: z.ZodString;
            author: z.ZodString;
            passes: z.ZodArray<z.ZodString>;
            fails: z.ZodArray<z.ZodString>;
        }, z.core.$strip>>>;
    }, z.core.$strip>>>;
    setups: z.ZodOptional<z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        cli: z.ZodString;
        model: z.ZodOptional<z.ZodString>;
        cliVersion: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>>;
    attempts: z.ZodOptional<z.ZodArray<z.ZodObject<{
        task: z.ZodString;
        agent: z.ZodString;
        trial: z.ZodNumber;
        outcome: z.ZodEnum<{
            error: "error";
            solved: "solved";
            passed: "passed";
            failed: "failed";
            "no-change": "no-change";
            disqualified: "disqualified";
            stopped: "stopped";
        }>;
        rank: z.ZodNullable<z.ZodNumber>;
        score: z.ZodNullable<z.ZodNumber>;
        parts: z.ZodRecord<z.ZodEnum<{
            lines: "lines";
            tests: "tests";
            verify: "verify";
            rubric: "rubric";
            lint: "lint";
            exit: "exit";
            time: "time";
        }> & z.core.$partial, z.ZodNumber>;
        reasons: z.ZodArray<z.ZodString>;
        patchFile: z.ZodNullable<z.ZodString>;
        transcriptFile: z.ZodOptional<z.ZodString>;
        size: z.ZodObject<{
            files: z.ZodNumber;
            added: z.ZodNumber;
            removed: z.ZodNumber;
        }, z.core.$strip>;
        tests: z.ZodObject<{
            fixed: z.ZodArray<z.ZodString>;
            broken: z.ZodArray<z.ZodString>;
            stillFailing: z.ZodArray<z.ZodString>;
            notRun: z.ZodOptional<z.ZodArray<z.ZodString>>;
            inDoubt: z.ZodOptional<z.ZodArray<z.ZodString>>;
            flaky: z.ZodArray<z.ZodString>;
            preexisting: z.ZodArray<z.ZodString>;
            proof: z.ZodArray<z.ZodString>;
            passWithoutChange: z.ZodArray<z.ZodString>;
            passed: z.ZodNumber;
            failed: z.ZodNumber;
            skipped: z.ZodNumber;
            evidence: z.ZodEnum<{
                "per-test": "per-test";
                "exit-code": "exit-code";
                none: "none";
            }>;
        }, z.core.$strip>;
        verify: z.ZodEnum<{
            pass: "pass";
            fail: "fail";
            "not-run": "not-run";
        }>;
        lint: z.ZodEnum<{
            pass: "pass";
            fail: "fail";
            "not-run": "not-run";
        }>;
        rubric: z.ZodOptional<z.ZodObject<{
            score: z.ZodNumber;
            dimensions: z.ZodRecord<z.ZodEnum<{
                "minimal-diff": "minimal-diff";
                "convention-adherence": "convention-adherence";
                "dependency-hygiene": "dependency-hygiene";
                "scope-discipline": "scope-discipline";
                "idiomatic-patterns": "idiomatic-patterns";
            }>, z.ZodNumber>;
            findings: z.ZodArray<z.ZodObject<{
                rule: z.ZodString;
                severity: z.ZodEnum<{
                    warning: "warning";
                    blocker: "blocker";
                    note: "note";
                }>;
                dimension: z.ZodOptional<z.ZodEnum<{
                    "minimal-diff": "minimal-diff";
                    "convention-adherence": "convention-adherence";
                    "dependency-hygiene": "dependency-hygiene";
                    "scope-discipline": "scope-discipline";
                    "idiomatic-patterns": "idiomatic-patterns";
                }>>;
                path: z.ZodString;
                line: z.ZodOptional<z.ZodNumber>;
                message: z.ZodString;
                harm: z.ZodOptional<z.ZodString>;
                remedy: z.ZodOptional<z.ZodString>;
            }, z.core.$strip>>;
            notes: z.ZodArray<z.ZodString>;
        }, z.core.$strip>>;
        outdatedTests: z.ZodOptional<z.ZodArray<z.ZodString>>;
        leftOut: z.ZodOptional<z.ZodArray<z.ZodString>>;
        output: z.ZodOptional<z.ZodString>;
        answer: z.ZodOptional<z.ZodString>;
        error: z.ZodOptional<z.ZodObject<{
            message: z.ZodString;
            remedy: z.ZodString;
        }, z.core.$strip>>;
        seconds: z.ZodNumber;
        exitCode: z.ZodNullable<z.ZodNumber>;
        timedOut: z.ZodBoolean;
        cost: z.ZodObject<{
            usd: z.ZodNullable<z.ZodNumber>;
            source: z.ZodEnum<{
                unknown: "unknown";
                reported: "reported";
                priced: "priced";
                estimated: "estimated";
            }>;
        }, z.core.$strip>;
        tokens: z.ZodOptional<z.ZodObject<{
            input: z.ZodNumber;
            cacheRead: z.ZodNumber;
            cacheWrite: z.ZodNumber;
            output: z.ZodNumber;
        }, z.core.$strip>>;
        model: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>>;
    winner: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    review: z.ZodOptional<z.ZodObject<{
        verdict: z.ZodEnum<{
            unknown: "unknown";
            pass: "pass";
            fail: "fail";
        }>;
        failOn: z.ZodOptional<z.ZodEnum<{
            warning: "warning";
            error: "error";
            critical: "critical";
            info: "info";
        }>>;
        findings: z.ZodArray<z.ZodObject<{
            path: z.ZodString;
            line: z.ZodNumber;
            severity: z.ZodEnum<{
                warning: "warning";
                error: "error";
                critical: "critical";
                info: "info";
            }>;
            lane: z.ZodString;
            message: z.ZodString;
            agents: z.ZodArray<z.ZodString>;
            lanes: z.ZodOptional<z.ZodArray<z.ZodString>>;
            otherWordings: z.ZodOptional<z.ZodArray<z.ZodString>>;
            status: z.ZodEnum<{
                reproduced: "reproduced";
                confirmed: "confirmed";
                unchecked: "unchecked";
                disputed: "disputed";
            }>;
            checks: z.ZodArray<z.ZodObject<{
                agent: z.ZodString;
                verdict: z.ZodEnum<{
                    confirm: "confirm";
                    dispute: "dispute";
                }>;
                reason: z.ZodString;
            }, z.core.$strip>>;
            test: z.ZodOptional<z.ZodObject<{
                path: z.ZodString;
                content: z.ZodString;
                result: z.ZodString;
            }, z.core.$strip>>;
        }, z.core.$strip>>;
        lanes: z.ZodArray<z.ZodObject<{
            lane: z.ZodString;
            agent: z.ZodString;
            status: z.ZodEnum<{
                reviewed: "reviewed";
                "partly-reviewed": "partly-reviewed";
                "not-reviewed": "not-reviewed";
            }>;
            reason: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
        dropped: z.ZodNumber;
        cost: z.ZodObject<{
            usd: z.ZodNullable<z.ZodNumber>;
            source: z.ZodEnum<{
                unknown: "unknown";
                reported: "reported";
                priced: "priced";
                estimated: "estimated";
            }>;
        }, z.core.$strip>;
        reviewers: z.ZodOptional<z.ZodArray<z.ZodObject<{
            agent: z.ZodString;
            seconds: z.ZodNumber;
            cost: z.ZodObject<{
                usd: z.ZodNullable<z.ZodNumber>;
                source: z.ZodEnum<{
                    unknown: "unknown";
                    reported: "reported";
                    priced: "priced";
                    estimated: "estimated";
                }>;
            }, z.core.$strip>;
        }, z.core.$strip>>>;
        cautions: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>>;
    benchmark: z.ZodOptional<z.ZodObject<{
        trials: z.ZodNumber;
        shard: z.ZodOptional<z.ZodObject<{
            index: z.ZodNumber;
            total: z.ZodNumber;
        }, z.core.$strip>>;
        planSha256: z.ZodOptional<z.ZodString>;
        missingShards: z.ZodOptional<z.ZodArray<z.ZodNumber>>;
        contextFile: z.ZodOptional<z.ZodString>;
        pairs: z.ZodOptional<z.ZodArray<z.ZodObject<{
            agent: z.ZodString;
            baseline: z.ZodString;
            treatment: z.ZodString;
        }, z.core.$strip>>>;
    }, z.core.$strip>>;
    files: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>;
}, z.core.$strip>;
export declare const attemptSchema: z.ZodObject<{
    task: z.ZodString;
    agent: z.ZodString;
    trial: z.ZodNumber;
    outcome: z.ZodEnum<{
        error: "error";
        solved: "solved";
        passed: "passed";
        failed: "failed";
        "no-change": "no-change";
        disqualified: "disqualified";
        stopped: "stopped";
    }>;
    rank: z.ZodNullable<z.ZodNumber>;
    score: z.ZodNullable<z.ZodNumber>;
    parts: z.ZodRecord<z.ZodEnum<{
        lines: "lines";
        tests: "tests";
        verify: "verify";
        rubric: "rubric";
        lint: "lint";
        exit: "exit";
        time: "time";
    }> & z.core.$partial, z.ZodNumber>;
    reasons: z.ZodArray<z.ZodString>;
    patchFile: z.ZodNullable<z.ZodString>;
    transcriptFile: z.ZodOptional<z.ZodString>;
    size: z.ZodObject<{
        files: z.ZodNumber;
        added: z.ZodNumber;
        removed: z.ZodNumber;
    }, z.core.$strip>;
    tests: z.ZodObject<{
        fixed: z.ZodArray<z.ZodString>;
        broken: z.ZodArray<z.ZodString>;
        stillFailing: z.ZodArray<z.ZodString>;
        notRun: z.ZodOptional<z.ZodArray<z.ZodString>>;
        inDoubt: z.ZodOptional<z.ZodArray<z.ZodString>>;
        flaky: z.ZodArray<z.ZodString>;
        preexisting: z.ZodArray<z.ZodString>;
        proof: z.ZodArray<z.ZodString>;
        passWithoutChange: z.ZodArray<z.ZodString>;
        passed: z.ZodNumber;
        failed: z.ZodNumber;
        skipped: z.ZodNumber;
        evidence: z.ZodEnum<{
            "per-test": "per-test";
            "exit-code": "exit-code";
            none: "none";
        }>;
    }, z.core.$strip>;
    verify: z.ZodEnum<{
        pass: "pass";
        fail: "fail";
        "not-run": "not-run";
    }>;
    lint: z.ZodEnum<{
        pass: "pass";
        fail: "fail";
        "not-run": "not-run";
    }>;
    rubric: z.ZodOptional<z.ZodObject<{
        score: z.ZodNumber;
        dimensions: z.ZodRecord<z.ZodEnum<{
            "minimal-diff": "minimal-diff";
            "convention-adherence": "convention-adherence";
            "dependency-hygiene": "dependency-hygiene";
            "scope-discipline": "scope-discipline";
            "idiomatic-patterns": "idiomatic-patterns";
        }>, z.ZodNumber>;
        findings: z.ZodArray<z.ZodObject<{
            rule: z.ZodString;
            severity: z.ZodEnum<{
                warning: "warning";
                blocker: "blocker";
                note: "note";
            }>;
            dimension: z.ZodOptional<z.ZodEnum<{
                "minimal-diff": "minimal-diff";
                "convention-adherence": "convention-adherence";
                "dependency-hygiene": "dependency-hygiene";
                "scope-discipline": "scope-discipline";
                "idiomatic-patterns": "idiomatic-patterns";
            }>>;
            path: z.ZodString;
            line: z.ZodOptional<z.ZodNumber>;
            message: z.ZodString;
            harm: z.ZodOptional<z.ZodString>;
            remedy: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
        notes: z.ZodArray<z.ZodString>;
    }, z.core.$strip>>;
    outdatedTests: z.ZodOptional<z.ZodArray<z.ZodString>>;
    leftOut: z.ZodOptional<z.ZodArray<z.ZodString>>;
    output: z.ZodOptional<z.ZodString>;
    answer: z.ZodOptional<z.ZodString>;
    error: z.ZodOptional<z.ZodObject<{
        message: z.ZodString;
        remedy: z.ZodString;
    }, z.core.$strip>>;
    seconds: z.ZodNumber;
    exitCode: z.ZodNullable<z.ZodNumber>;
    timedOut: z.ZodBoolean;
    cost: z.ZodObject<{
        usd: z.ZodNullable<z.ZodNumber>;
        source: z.ZodEnum<{
            unknown: "unknown";
            reported: "reported";
            priced: "priced";
            estimated: "estimated";
        }>;
    }, z.core.$strip>;
    tokens: z.ZodOptional<z.ZodObject<{
        input: z.ZodNumber;
        cacheRead: z.ZodNumber;
        cacheWrite: z.ZodNumber;
        output: z.ZodNumber;
    }, z.core.$strip>>;
    model: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
export type RunRecord = z.infer<typeof recordSchema>;
export type Finding = z.infer<typeof finding>;
export type RubricResult = z.infer<typeof rubric>;
export type ChangeSize = z.infer<typeof changeSize>;
export type TestEvidence = z.infer<typeof testEvidence>;
export type CheckStatus = z.infer<typeof checkStatus>;
export type GateResult = z.infer<typeof gate>;
export type Cost = z.infer<typeof cost>;
export type Tokens = z.infer<typeof tokens>;
export type Attempt = z.infer<typeof attempt>;
export type TaskSummary = z.infer<typeof task>;
export type SetupSummary = z.infer<typeof setup>;
export type ReviewFinding = z.infer<typeof reviewFinding>;
export type ReviewResult = z.infer<typeof review>;
/** A record and the folder that holds it as record.json, with its patches and transcripts. */
export interface SavedRun {
    record: RunRecord;
    directory: string;
}
export {};
