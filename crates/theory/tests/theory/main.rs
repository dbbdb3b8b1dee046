mod closure;
mod context_free;
mod eliminate;
mod oracle;
mod pumping;
mod regular;
mod subset;
