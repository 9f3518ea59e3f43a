//! Writes TZif, for zones that no database has.

/// Version 2 with an empty first block, or without a footer version 1.
pub fn write(initial: i32, transitions: &[(i64, i32)], footer: Option<&str>) -> Vec<u8> {
    let Some(footer) = footer else {
        return block(0, 4, initial, transitions);
    };
    let blocks = [block(b'2', 4, 0, &[]), block(b'2', 8, initial, transitions)];
    [blocks.concat(), format!("\n{footer}\n").into_bytes()].concat()
}

fn block(version: u8, time_size: usize, initial: i32, transitions: &[(i64, i32)]) -> Vec<u8> {
    let mut offsets = vec![initial];
    let mut indices = Vec::new();
    for (_, offset) in transitions {
        if !offsets.contains(offset) {
            offsets.push(*offset);
        }
        indices.push(offsets.iter().position(|known| known == offset).unwrap() as u8);
    }
    let mut data = [&b"TZif"[..], &[version], &[0; 15]].concat();
    for count in [0, 0, 0, transitions.len(), offsets.len(), 4] {
        data.extend((count as u32).to_be_bytes());
    }
    for (time, _) in transitions {
        data.extend(&time.to_be_bytes()[8 - time_size..]);
    }
    data.extend(indices);
    for offset in offsets {
        data.extend(offset.to_be_bytes().into_iter().chain([0, 0]));
    }
    data.extend(b"ZZZ\0");
    data
}
