use eclose_formats::link::Link;
use eclose_formats::{Lang, Notation, Op, Preset};

#[test]
fn a_hand_written_link_is_read_and_written_again() {
    let link =
        Link::parse("#src=regex%0D%0A(0+1)*%CE%B5&op=subset&step=6&lang=it-CH&rows=all&notation=hopcroft,lambda")
            .unwrap();
    assert_eq!(link.src.as_deref(), Some("regex\n(0+1)*ε"));
    assert_eq!((link.op, link.step, link.lang), (Some(Op::Subset), Some(6), Some(Lang::Italian)));
    assert_eq!(link.options.get("rows"), Some("all"));
    assert_eq!(link.notation, Some(Notation { lambda: true, ..Preset::Hopcroft.into() }));
    assert_eq!(Link::parse(&link.plain()), Ok(link));
}
