//! Runs display lists.

use crate::context::vertex::VertexCommand;
use crate::context::{Command, Context};
use crate::registry::GLuint;
use crate::state::GlResult;
use crate::state::limits::LIST_NESTING;

/// A list that calls itself twice would run 2^64 times. So once this many chains of calls have been stopped by the
/// nesting limit, the lists in progress finish without calling others.
const STOPPED_CHAINS: usize = 256;

/// One call from the program, with all that it calls in turn.
struct Call {
    stopped_chains: usize,
    /// An error does not stop a list, and only the first can be recorded.
    outcome: GlResult,
}

impl Context {
    pub(in crate::context) fn call_lists(&mut self, base: GLuint, offsets: &[GLuint]) -> GlResult {
        let mut outcome = Ok(());
        for offset in offsets {
            let mut call = Call { stopped_chains: 0, outcome };
            self.run_list(base.wrapping_add(*offset), 1, &mut call);
            outcome = call.outcome;
        }
        outcome
    }

    fn run_list(&mut self, name: GLuint, depth: usize, call: &mut Call) {
        let Some(commands) = self.shared.lists.lock().get(name) else { return };
        let mut was_stopped = false;
        for command in commands.iter() {
            let (base, offsets) = match command {
                Command::Vertex(VertexCommand::CallList(name)) => (0, std::slice::from_ref(name)),
                Command::Vertex(VertexCommand::CallLists(offsets)) => (self.lists.base, &**offsets),
                _ => {
                    call.outcome = call.outcome.and(self.execute(command));
                    continue;
                }
            };
            was_stopped = depth == LIST_NESTING;
            for offset in offsets {
                if was_stopped || call.stopped_chains >= STOPPED_CHAINS {
                    break;
                }
                self.run_list(base.wrapping_add(*offset), depth + 1, call);
            }
        }
        call.stopped_chains += usize::from(was_stopped);
    }
}
