mod closure;
mod context_free;
mod eliminate;
mod oracle;
mod regular;
mod subset;
