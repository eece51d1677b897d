//! Task groups. A task belongs to the group that its thread was in when it was forked, and a thief
//! joins that group to run it. A fork records nothing: the task's place on the stack tells.

use super::worker::Membership;
use super::{Local, Task, Worker};
use crate::sys::Defer;

impl<L: Local> Worker<L> {
    #[inline(always)]
    pub fn group(&self) -> L::Group {
        // SAFETY: a link leaves the chain before its frame ends.
        let link = unsafe { self.membership.get().as_ref() };
        link.map_or_else(|| self.local.own_group(), |link| link.group)
    }

    /// Runs `work` in `group`. Every task that it forks has ended when this returns or unwinds.
    #[inline(always)]
    pub fn in_group<R>(&self, group: L::Group, work: impl FnOnce() -> R) -> R {
        let outer = self.membership.get();
        let link = Membership { group, first_task: self.head.get(), outer };
        self.membership.set(&link);
        let _leave = Defer(|| self.membership.set(outer));
        work()
    }

    pub(super) fn group_of(&self, task: *mut Task) -> L::Group {
        // SAFETY: as in `group`.
        let follow = |link: *const Membership<L::Group>| unsafe { link.as_ref() };
        std::iter::successors(follow(self.membership.get()), |link| follow(link.outer))
            .find(|link| link.first_task <= task)
            .map_or_else(|| self.local.own_group(), |link| link.group)
    }
}
