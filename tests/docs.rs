//! The samples in the docs and the header compile, and those that can run are true.

#[path = "support/not_run.rs"]
mod not_run;
#[path = "support/toolchain.rs"]
mod toolchain;

use std::fs;

use not_run::not_run;
use toolchain::{Result, project_file};

fn files_in(directory: &str, ending: &str) -> Result<Vec<String>> {
    let mut texts = Vec::new();
    for entry in fs::read_dir(project_file(directory))? {
        let path = entry?.path();
        if path.extension().is_some_and(|found| found == ending) {
            texts.push(fs::read_to_string(path)?);
        }
    }
    Ok(texts)
}

/// Each fenced block in the README and the docs: its language and its text.
fn samples() -> Result<Vec<(String, String)>> {
    let pages = [files_in(".", "md")?, files_in("docs", "md")?].concat();
    let blocks = pages
        .iter()
        .flat_map(|page| page.split("```").skip(1).step_by(2));
    let split = blocks.filter_map(|block| block.split_once('\n'));
    Ok(split
        .map(|(language, text)| (language.into(), text.into()))
        .collect())
}

fn compile_and_run(name: &str, language: &str, program: &str) -> Result<String> {
    let source = toolchain::scratch_file(&format!("{name}.{language}"))?;
    fs::write(&source, program)?;
    toolchain::run(&mut toolchain::link(toolchain::compiler(&source)?, name)?)
}

/// .ci/windows runs the samples for Windows.
fn can_build(sample: &str) -> bool {
    let has_any = |words: &[&str]| words.iter().any(|word| sample.contains(word));
    if has_any(&["Europe/"]) && timeunit::Zone::get("Europe/Berlin").is_err() {
        return false;
    }
    match cfg!(windows) {
        true => {
            !has_any(&["<poll.h>", "<unistd.h>"]) && (cfg!(pthreads) || !has_any(&["pthread_"]))
        }
        false => !has_any(&["<windows.h>"]),
    }
}

#[test]
fn every_sample_is_built() -> Result<()> {
    let consumers = files_in("c-tests/consumers", "cmake")?;
    let samples = samples()?;
    assert!(samples.iter().any(|(language, _)| language == "c"));
    let mut printed = None;
    for (index, (language, mut text)) in samples.into_iter().enumerate() {
        match language.as_str() {
            "c" | "cpp" if !can_build(&text) => {
                printed = None;
                not_run(&format!("sample {index} needs what this system lacks"))?;
            }
            "c" | "cpp" => {
                if !text.contains("int main(") {
                    text += "int main(void) { return 0; }\n";
                }
                printed = Some(compile_and_run(
                    &format!("sample-{index}"),
                    &language,
                    &text,
                )?);
            }
            "cmake" => {
                let is_built = consumers.iter().any(|project| project.contains(&text));
                assert!(is_built, "no consumer project holds:\n{text}");
            }
            "output" => assert!(
                printed.iter().all(|it| *it == text),
                "{printed:?}, not {text:?}"
            ),
            "sh" | "text" => {}
            other => panic!("no test builds samples in {other:?}"),
        }
    }
    Ok(())
}

#[test]
fn every_example_in_the_header_is_true() -> Result<()> {
    let header = fs::read_to_string(project_file("include/timeunit.h"))?;
    let checks: String = header
        .lines()
        .filter_map(|line| line.strip_prefix(" * Example: "))
        .map(|example| format!("assert(({example}));\n"))
        .collect();
    assert!(!checks.is_empty());
    let includes = "#undef NDEBUG\n#include <assert.h>\n#include <string.h>\n#include <timeunit.h>";
    let program = format!("{includes}\nint main(void) {{\n{checks}}}\n");
    compile_and_run("header-examples", "c", &program).map(drop)
}

#[test]
fn each_flag_for_a_mistake_catches_it() -> Result<()> {
    if cfg!(target_env = "msvc") {
        return not_run("this test speaks GCC's options");
    }
    let page = fs::read_to_string(project_file("docs/mistakes.md"))?;
    let source = toolchain::scratch_file("mistake.c")?;
    let rows: Vec<_> = page.lines().filter(|line| line.ends_with("` |")).collect();
    assert!(!rows.is_empty());
    let version = toolchain::run(toolchain::compiler(&source)?.arg("--version"))?;
    for row in rows {
        let quoted: Vec<_> = row.split('`').skip(1).step_by(2).collect();
        let (call, flag) = (quoted[0], quoted[quoted.len() - 1]);
        fs::write(
            &source,
            format!("#include <timeunit.h>\nvoid f(void) {{ (void){call}; }}\n"),
        )?;
        let output = toolchain::compiler(&source)?
            .args(["-fsyntax-only", flag])
            .output()?;
        let printed = String::from_utf8(output.stderr)?;
        if flag == "-Wc++-compat" && version.contains("clang") && printed.is_empty() {
            not_run("this Clang does not look at enums for -Wc++-compat")?;
            continue;
        }
        let tags = ["-conversion]", "c++-compat]", "-enum-cast]"];
        assert!(tags.iter().any(|tag| printed.contains(tag)), "{row}");
    }
    Ok(())
}
