# Рама: реакції, епюри N, Q і M, переміщення вузла. Змініть числа на свої та виконайте: epure build frame.yaml
language: uk
problems:
  - kind: frame
    deflection_at: [E]                  # без перерізу — у частках 1/EJ
    frame:
      - {node: A, x: 0 м, y: 0 м}       # x — праворуч, y — угору
      - {node: B, x: 0 м, y: 4 м}
      - {node: C, x: 5 м, y: 4 м}
      - {node: D, x: 5 м, y: 1 м}
      - {node: E, x: 7 м, y: 4 м}
      - member: [A, B]                  # стрижні з’єднано жорстко, якщо у вузлі немає hinge
      - {member: [B, C], stiffness: 2}  # у частках EJ
      - member: [C, D]
      - member: [C, E]
      - pin: A                          # є також fixed (защемлення) і hinge (шарнір)
      - roller: D
      - {load: 12 кН/м, over: [B, C]}
      - {force: 10 кН, at: B, angle: 0°}  # 0° — праворуч; 90°, як і без кута, — униз
      - {force: 8 кН, at: E}
      - {moment: 15 кН·м, at: D}        # за годинниковою стрілкою
