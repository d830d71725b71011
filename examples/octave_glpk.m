% GLPK through Octave:  semidev bench --external 'glpk=octave-cli --quiet examples/octave_glpk.m'
folder = argv(){end};
problem = jsondecode(fileread(fullfile(folder, 'problem.json')));
if ~isempty(problem.mps) || ~strcmp(problem.model, 'paper') || ~strcmp(problem.norm, 'max') || problem.maxShort > 0
  disp('semidev unsupported it takes the paper''s model with a floor and a cap');
  exit;
end
N = problem.periods;
m = problem.assets;
file = fopen(fullfile(folder, 'returns.f64'), 'r', 'ieee-le');
returns = fread(file, [N, m], 'double');
fclose(file);
means = mean(returns, 1);

% The variables are the weights and the shortfalls.
A = [means - returns, -speye(N); ones(1, m), zeros(1, N)];
b = [repmat(problem.radius, N, 1); 1];
senses = [repmat('U', 1, N), 'S'];
if ~isempty(problem.targetReturn)
  A = [A; means, zeros(1, N)];
  b = [b; problem.targetReturn];
  senses = [senses, 'L'];
end
costs = [zeros(m, 1); ones(N, 1)];
upper = [repmat(problem.maxWeight, m, 1); inf(N, 1)];

disp('semidev ready');
fflush(stdout);
% fgetl would wait for the character after the line's end.
while ~isempty(fscanf(stdin, '%s', 1))
  x = glpk(costs, A, b, zeros(m + N, 1), upper, senses);
  file = fopen(fullfile(folder, 'weights.f64'), 'w', 'ieee-le');
  fwrite(file, x(1:m), 'double');
  fclose(file);
  disp('semidev done');
  fflush(stdout);
end
