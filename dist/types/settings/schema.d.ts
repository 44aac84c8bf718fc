import * as z from 'zod';
declare const agentDefinition: z.ZodObject<{
    name: z.ZodOptional<z.ZodString>;
    agent: z.ZodOptional<z.ZodString>;
    command: z.ZodOptional<z.ZodString>;
    model: z.ZodOptional<z.ZodString>;
    args: z.ZodOptional<z.ZodArray<z.ZodString>>;
    env: z.ZodOptional<z.ZodArray<z.ZodString>>;
    preamble: z.ZodOptional<z.ZodString>;
    add_context: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>;
    remove_context: z.ZodOptional<z.ZodArray<z.ZodString>>;
    mcp_config: z.ZodOptional<z.ZodString>;
}, z.core.$strict>;
export declare const settingsSchema: z.ZodObject<{
    agents: z.ZodOptional<z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
        name: z.ZodOptional<z.ZodString>;
        agent: z.ZodOptional<z.ZodString>;
        command: z.ZodOptional<z.ZodString>;
        model: z.ZodOptional<z.ZodString>;
        args: z.ZodOptional<z.ZodArray<z.ZodString>>;
        env: z.ZodOptional<z.ZodArray<z.ZodString>>;
        preamble: z.ZodOptional<z.ZodString>;
        add_context: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>;
        remove_context: z.ZodOptional<z.ZodArray<z.ZodString>>;
        mcp_config: z.ZodOptional<z.ZodString>;
    }, z.core.$strict>]>>>;
    task_mode: z.ZodOptional<z.ZodEnum<{
        fix: "fix";
        improve: "improve";
        replay: "replay";
        auto: "auto";
    }>>;
    working_directory: z.ZodOptional<z.ZodString>;
    setup_command: z.ZodOptional<z.ZodString>;
    test_command: z.ZodOptional<z.ZodString>;
    lint_command: z.ZodOptional<z.ZodString>;
    test_report: z.ZodOptional<z.ZodString>;
    test_env: z.ZodOptional<z.ZodArray<z.ZodString>>;
    copy_files: z.ZodOptional<z.ZodArray<z.ZodString>>;
    test_paths: z.ZodOptional<z.ZodArray<z.ZodString>>;
    source_paths: z.ZodOptional<z.ZodArray<z.ZodString>>;
    test_timeout: z.ZodOptional<z.ZodNumber>;
    time_limit: z.ZodOptional<z.ZodNumber>;
    parallel_tests: z.ZodOptional<z.ZodBoolean>;
    parallel: z.ZodOptional<z.ZodBoolean>;
    runs: z.ZodOptional<z.ZodNumber>;
    timeout: z.ZodOptional<z.ZodNumber>;
    first_to_pass: z.ZodOptional<z.ZodBoolean>;
    max_cost_usd: z.ZodOptional<z.ZodNumber>;
    cost: z.ZodOptional<z.ZodBoolean>;
    pricing: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodObject<{
        input_per_1m: z.ZodNumber;
        output_per_1m: z.ZodNumber;
        cache_read_per_1m: z.ZodOptional<z.ZodNumber>;
        cache_write_per_1m: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strict>>>;
    scoring: z.ZodOptional<z.ZodRecord<z.ZodEnum<{
        lines: "lines";
        tests: "tests";
        verify: "verify";
        rubric: "rubric";
        lint: "lint";
        exit: "exit";
        time: "time";
    }> & z.core.$partial, z.ZodNumber>>;
    sandbox: z.ZodOptional<z.ZodEnum<{
        auto: "auto";
        required: "required";
        off: "off";
    }>>;
    sandbox_paths: z.ZodOptional<z.ZodArray<z.ZodString>>;
    allowed_hosts: z.ZodOptional<z.ZodArray<z.ZodString>>;
    allowed_paths: z.ZodOptional<z.ZodArray<z.ZodString>>;
    expected_test_changes: z.ZodOptional<z.ZodArray<z.ZodString>>;
    min_score: z.ZodOptional<z.ZodNumber>;
    rubric: z.ZodOptional<z.ZodObject<{
        rules: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodEnum<{
            warning: "warning";
            blocker: "blocker";
            note: "note";
            off: "off";
        }>>>;
        weights: z.ZodOptional<z.ZodRecord<z.ZodEnum<{
            "minimal-diff": "minimal-diff";
            "convention-adherence": "convention-adherence";
            "dependency-hygiene": "dependency-hygiene";
            "scope-discipline": "scope-discipline";
            "idiomatic-patterns": "idiomatic-patterns";
        }> & z.core.$partial, z.ZodNumber>>;
        ignore: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strict>>;
    waiver_label: z.ZodOptional<z.ZodString>;
    auto_merge: z.ZodOptional<z.ZodArray<z.ZodEnum<{
        tests: "tests";
        docs: "docs";
        ci: "ci";
    }>>>;
    lanes: z.ZodOptional<z.ZodArray<z.ZodString>>;
    custom_lanes: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>;
    all_lanes: z.ZodOptional<z.ZodBoolean>;
    cross_reviewers: z.ZodOptional<z.ZodNumber>;
    fail_on: z.ZodOptional<z.ZodEnum<{
        warning: "warning";
        error: "error";
        critical: "critical";
        info: "info";
    }>>;
}, z.core.$strict>;
export declare const taskFileSchema: z.ZodObject<{
    repo: z.ZodOptional<z.ZodString>;
    files: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>;
    start_commit: z.ZodOptional<z.ZodString>;
    reference_commit: z.ZodOptional<z.ZodString>;
    verify_command: z.ZodOptional<z.ZodString>;
    verify_files: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>;
    difficulty: z.ZodOptional<z.ZodString>;
    mode: z.ZodOptional<z.ZodEnum<{
        fix: "fix";
        improve: "improve";
        review: "review";
    }>>;
    diff: z.ZodOptional<z.ZodString>;
    agents: z.ZodOptional<z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodObject<{
        name: z.ZodOptional<z.ZodString>;
        agent: z.ZodOptional<z.ZodString>;
        command: z.ZodOptional<z.ZodString>;
        model: z.ZodOptional<z.ZodString>;
        args: z.ZodOptional<z.ZodArray<z.ZodString>>;
        env: z.ZodOptional<z.ZodArray<z.ZodString>>;
        preamble: z.ZodOptional<z.ZodString>;
        add_context: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>;
        remove_context: z.ZodOptional<z.ZodArray<z.ZodString>>;
        mcp_config: z.ZodOptional<z.ZodString>;
    }, z.core.$strict>]>>>;
    task_mode: z.ZodOptional<z.ZodEnum<{
        fix: "fix";
        improve: "improve";
        replay: "replay";
        auto: "auto";
    }>>;
    working_directory: z.ZodOptional<z.ZodString>;
    setup_command: z.ZodOptional<z.ZodString>;
    test_command: z.ZodOptional<z.ZodString>;
    lint_command: z.ZodOptional<z.ZodString>;
    test_report: z.ZodOptional<z.ZodString>;
    test_env: z.ZodOptional<z.ZodArray<z.ZodString>>;
    copy_files: z.ZodOptional<z.ZodArray<z.ZodString>>;
    test_paths: z.ZodOptional<z.ZodArray<z.ZodString>>;
    source_paths: z.ZodOptional<z.ZodArray<z.ZodString>>;
    test_timeout: z.ZodOptional<z.ZodNumber>;
    time_limit: z.ZodOptional<z.ZodNumber>;
    parallel_tests: z.ZodOptional<z.ZodBoolean>;
    parallel: z.ZodOptional<z.ZodBoolean>;
    runs: z.ZodOptional<z.ZodNumber>;
    timeout: z.ZodOptional<z.ZodNumber>;
    first_to_pass: z.ZodOptional<z.ZodBoolean>;
    max_cost_usd: z.ZodOptional<z.ZodNumber>;
    cost: z.ZodOptional<z.ZodBoolean>;
    pricing: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodObject<{
        input_per_1m: z.ZodNumber;
        output_per_1m: z.ZodNumber;
        cache_read_per_1m: z.ZodOptional<z.ZodNumber>;
        cache_write_per_1m: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strict>>>;
    scoring: z.ZodOptional<z.ZodRecord<z.ZodEnum<{
        lines: "lines";
        tests: "tests";
        verify: "verify";
        rubric: "rubric";
        lint: "lint";
        exit: "exit";
        time: "time";
    }> & z.core.$partial, z.ZodNumber>>;
    sandbox: z.ZodOptional<z.ZodEnum<{
        auto: "auto";
        required: "required";
        off: "off";
    }>>;
    sandbox_paths: z.ZodOptional<z.ZodArray<z.ZodString>>;
    allowed_hosts: z.ZodOptional<z.ZodArray<z.ZodString>>;
    allowed_paths: z.ZodOptional<z.ZodArray<z.ZodString>>;
    expected_test_changes: z.ZodOptional<z.ZodArray<z.ZodString>>;
    min_score: z.ZodOptional<z.ZodNumber>;
    rubric: z.ZodOptional<z.ZodObject<{
        rules: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodEnum<{
            warning: "warning";
            blocker: "blocker";
            note: "note";
            off: "off";
        }>>>;
        weights: z.ZodOptional<z.ZodRecord<z.ZodEnum<{
            "minimal-diff": "minimal-diff";
            "convention-adherence": "convention-adherence";
            "dependency-hygiene": "dependency-hygiene";
            "scope-discipline": "scope-discipline";
            "idiomatic-patterns": "idiomatic-patterns";
        }> & z.core.$partial, z.ZodNumber>>;
        ignore: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strict>>;
    waiver_label: z.ZodOptional<z.ZodString>;
    auto_merge: z.ZodOptional<z.ZodArray<z.ZodEnum<{
        tests: "tests";
        docs: "docs";
        ci: "ci";
    }>>>;
    lanes: z.ZodOptional<z.ZodArray<z.ZodString>>;
    custom_lanes: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>;
    all_lanes: z.ZodOptional<z.ZodBoolean>;
    cross_reviewers: z.ZodOptional<z.ZodNumber>;
    fail_on: z.ZodOptional<z.ZodEnum<{
        warning: "warning";
        error: "error";
        critical: "critical";
        info: "info";
    }>>;
    name: z.ZodString;
    description: z.ZodString;
}, z.core.$strict>;
export type Settings = z.infer<typeof settingsSchema>;
export type TaskFile = z.infer<typeof taskFileSchema>;
export type AgentDefinition = z.infer<typeof agentDefinition>;
export type AgentEntry = string | AgentDefinition;
export {};
