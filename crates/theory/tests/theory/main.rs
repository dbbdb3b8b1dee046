mod closure;
mod eliminate;
mod oracle;
mod subset;
