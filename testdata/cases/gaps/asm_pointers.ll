; ModuleID = 'testdata/cases/gaps/asm_pointers.c'
source_filename = "testdata/cases/gaps/asm_pointers.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.slot = type { ptr, ptr }

@named_only = dso_local global i32 0, align 4, !dbg !0
@named = dso_local global ptr @named_only, align 8, !dbg !5
@first = dso_local global i32 0, align 4, !dbg !17
@bystander = dso_local global i32 0, align 4, !dbg !21
@s = dso_local global %struct.slot { ptr @first, ptr @bystander }, align 8, !dbg !9
@second = dso_local global i32 0, align 4, !dbg !19
@cell = dso_local global ptr @second, align 8, !dbg !15

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !31 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
    #dbg_declare(ptr %1, !35, !DIExpression(), !36)
  store ptr @second, ptr %1, align 8, !dbg !36
    #dbg_declare(ptr %2, !37, !DIExpression(), !38)
    #dbg_declare(ptr %3, !39, !DIExpression(), !40)
  %4 = load ptr, ptr %1, align 8, !dbg !41
  %5 = call ptr asm sideeffect "xchgq $0, $1", "=r,=*m,0,*m,~{memory},~{dirflag},~{fpsr},~{flags}"(ptr elementtype(ptr) @s, ptr %4, ptr elementtype(ptr) @s) #2, !dbg !41, !srcloc !42
  store ptr %5, ptr %1, align 8, !dbg !41
  %6 = load ptr, ptr %1, align 8, !dbg !43
  call void @MAYALIAS(ptr noundef %6, ptr noundef @first) #3, !dbg !44
  %7 = load ptr, ptr @s, align 8, !dbg !45
  call void @MAYALIAS(ptr noundef %7, ptr noundef @second) #3, !dbg !46
  %8 = load ptr, ptr %1, align 8, !dbg !47
  call void @NOALIAS(ptr noundef %8, ptr noundef @bystander) #3, !dbg !48
  %9 = load ptr, ptr getelementptr inbounds (%struct.slot, ptr @s, i32 0, i32 1), align 8, !dbg !49
  call void @NOALIAS(ptr noundef %9, ptr noundef @second) #3, !dbg !50
  %10 = call ptr asm sideeffect "movq ($1), $0", "=r,r,~{dirflag},~{fpsr},~{flags}"(ptr @cell) #2, !dbg !51, !srcloc !52
  store ptr %10, ptr %2, align 8, !dbg !51
  %11 = load ptr, ptr %2, align 8, !dbg !53
  call void @MAYALIAS(ptr noundef %11, ptr noundef @second) #3, !dbg !54
  %12 = load ptr, ptr %2, align 8, !dbg !55
  call void @NOALIAS(ptr noundef %12, ptr noundef @bystander) #3, !dbg !56
  %13 = call ptr asm sideeffect "movq named(%rip), $0", "=r,~{dirflag},~{fpsr},~{flags}"() #2, !dbg !57, !srcloc !58
  store ptr %13, ptr %3, align 8, !dbg !57
  %14 = load ptr, ptr %3, align 8, !dbg !59
  call void @MAYALIAS(ptr noundef %14, ptr noundef @named_only) #3, !dbg !60
  %15 = load ptr, ptr %3, align 8, !dbg !61
  call void @NOALIAS(ptr noundef %15, ptr noundef @bystander) #3, !dbg !62
  ret i32 0, !dbg !63
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind }
attributes #3 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!23, !24, !25, !26, !27, !28, !29}
!llvm.ident = !{!30}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "named_only", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/asm_pointers.c", directory: ".", checksumkind: CSK_MD5, checksum: "73d13f88c13660b11f917cc03603a415")
!4 = !{!5, !9, !15, !17, !19, !21, !0}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "named", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!8 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!9 = !DIGlobalVariableExpression(var: !10, expr: !DIExpression())
!10 = distinct !DIGlobalVariable(name: "s", scope: !2, file: !3, line: 5, type: !11, isLocal: false, isDefinition: true)
!11 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "slot", file: !3, line: 3, size: 128, elements: !12)
!12 = !{!13, !14}
!13 = !DIDerivedType(tag: DW_TAG_member, name: "current", scope: !11, file: !3, line: 3, baseType: !7, size: 64)
!14 = !DIDerivedType(tag: DW_TAG_member, name: "other", scope: !11, file: !3, line: 3, baseType: !7, size: 64, offset: 64)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "cell", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(name: "first", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "second", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!21 = !DIGlobalVariableExpression(var: !22, expr: !DIExpression())
!22 = distinct !DIGlobalVariable(name: "bystander", scope: !2, file: !3, line: 4, type: !8, isLocal: false, isDefinition: true)
!23 = !{i32 7, !"Dwarf Version", i32 5}
!24 = !{i32 2, !"Debug Info Version", i32 3}
!25 = !{i32 1, !"wchar_size", i32 4}
!26 = !{i32 8, !"PIC Level", i32 2}
!27 = !{i32 7, !"PIE Level", i32 2}
!28 = !{i32 7, !"uwtable", i32 2}
!29 = !{i32 7, !"frame-pointer", i32 2}
!30 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!31 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 7, type: !32, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !34)
!32 = !DISubroutineType(types: !33)
!33 = !{!8}
!34 = !{}
!35 = !DILocalVariable(name: "old", scope: !31, file: !3, line: 8, type: !7)
!36 = !DILocation(line: 8, column: 8, scope: !31)
!37 = !DILocalVariable(name: "loaded", scope: !31, file: !3, line: 8, type: !7)
!38 = !DILocation(line: 8, column: 24, scope: !31)
!39 = !DILocalVariable(name: "by_name", scope: !31, file: !3, line: 8, type: !7)
!40 = !DILocation(line: 8, column: 33, scope: !31)
!41 = !DILocation(line: 9, column: 3, scope: !31)
!42 = !{i64 361}
!43 = !DILocation(line: 10, column: 12, scope: !31)
!44 = !DILocation(line: 10, column: 3, scope: !31)
!45 = !DILocation(line: 11, column: 14, scope: !31)
!46 = !DILocation(line: 11, column: 3, scope: !31)
!47 = !DILocation(line: 12, column: 11, scope: !31)
!48 = !DILocation(line: 12, column: 3, scope: !31)
!49 = !DILocation(line: 13, column: 13, scope: !31)
!50 = !DILocation(line: 13, column: 3, scope: !31)
!51 = !DILocation(line: 14, column: 3, scope: !31)
!52 = !{i64 553}
!53 = !DILocation(line: 15, column: 12, scope: !31)
!54 = !DILocation(line: 15, column: 3, scope: !31)
!55 = !DILocation(line: 16, column: 11, scope: !31)
!56 = !DILocation(line: 16, column: 3, scope: !31)
!57 = !DILocation(line: 17, column: 3, scope: !31)
!58 = !{i64 678}
!59 = !DILocation(line: 18, column: 12, scope: !31)
!60 = !DILocation(line: 18, column: 3, scope: !31)
!61 = !DILocation(line: 19, column: 11, scope: !31)
!62 = !DILocation(line: 19, column: 3, scope: !31)
!63 = !DILocation(line: 20, column: 1, scope: !31)
